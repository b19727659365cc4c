package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lydown.editing.ManualExample;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.cut.Excerpt;
import lydown.music.time.Fraction;
import lydown.musicxml.Score;
import lydown.playback.PlaybackException;
import lydown.playback.midi.MidiFile;
import lydown.printer.LydownPrinter;
import lydown.syntax.Grammar;
import lydown.syntax.Token;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;

/** For a longer run: {@code ./test -Dtest=FuzzTest -Dfuzz.rounds=200000}. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);

  @Test
  void spoiledSourcesGiveMusicOrDiagnostics() throws IOException {
    List<String> sheets = Sheets.all();
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      String source = Mutations.of(sheets.get(seed % sheets.size()), random);
      try {
        survive(source, random);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("seed " + seed + ":\n" + source, failure);
      }
    }
  }

  @Test
  void theManualsExamplesSurviveEveryWriterWhenSpoiled() {
    List<String> examples = ManualExample.all().stream().map(ManualExample::asOneFile).toList();
    for (int seed = 0; seed < ROUNDS / 2; seed++) {
      Random random = new Random(seed);
      String source = spoiled(examples, random);
      try {
        write(survive(source, random));
      } catch (Exception | AssertionError failure) {
        throw new AssertionError("seed " + seed + ":\n" + source, failure);
      }
    }
  }

  @Test
  void aFileCutOffAnywhereIsStillRead() throws IOException {
    String whole = Sheets.everyConstruct();
    for (int length = 0; length <= whole.length(); length++) {
      survive(whole.substring(0, length), new Random(length));
    }
  }

  /** Now and then two examples in a row, so that their notations meet. */
  private static String spoiled(List<String> examples, Random random) {
    String first = examples.get(random.nextInt(examples.size()));
    String second = random.nextInt(3) == 0 ? examples.get(random.nextInt(examples.size())) : "";
    return Mutations.of(first + second, random);
  }

  /** Music that is too long to play is refused with a message, which is no fault. */
  private static void write(Book book) throws Exception {
    ByteArrayOutputStream midi = new ByteArrayOutputStream();
    try {
      MidiFile.write(book, midi);
      assertThat(midi.toString(StandardCharsets.ISO_8859_1)).startsWith("MThd");
    } catch (PlaybackException tooLong) {
      assertThat(tooLong).hasMessageContaining("long");
    }
    if (book.movements().stream().anyMatch(movement -> !movement.end().isZero())) {
      assertThat(Score.of(book).document().getElementsByTagName("measure").getLength())
          .isPositive();
    }
    if (book.isScore()) {
      assertThat(LydownPrinter.print(book)).isNotEmpty();
    }
  }

  /** Gives a book of the source, with one bar of each movement cut out and added at its end. */
  private static Book survive(String source, Random random) {
    Work work = Typed.work(source);
    work.diagnostics()
        .forEach(each -> assertThat(each.format(Path.of(""))).contains(each.message()));
    assertThat(work.ownCode()).allMatch(span -> span.end() <= source.length());
    int reached = 0;
    for (Token token : Grammar.parse(work.files().get(0)).tokens()) {
      assertThat(token.start()).isBetween(reached, token.end());
      reached = token.end();
    }
    List<String> parts = work.extractableParts(Selection.score());
    Selection selection =
        parts.isEmpty() || random.nextBoolean()
            ? Selection.score()
            : Selection.part(parts.get(random.nextInt(parts.size())));
    Book book = work.compile(selection).book();
    List<Movement> movements = new ArrayList<>(book.movements());
    for (Movement movement : book.movements()) {
      Bar bar = movement.bars().all().get(random.nextInt(movement.bars().all().size()));
      movements.add(Excerpt.of(movement, bar, bar));
    }
    movements.stream()
        .flatMap(each -> each.parts().stream())
        .flatMap(Part::playedVoices)
        .forEach(FuzzTest::assertInOrder);
    Book withBars = book.withMovements(movements);
    assertThat(Typed.text(withBars)).startsWith("\\version");
    return withBars;
  }

  private static void assertInOrder(Voice voice) {
    Fraction now = Fraction.ZERO;
    for (Event event : voice.events()) {
      assertThat(event.start().isBefore(now)).as("an event overlaps the one before").isFalse();
      now = event.end();
    }
  }
}
