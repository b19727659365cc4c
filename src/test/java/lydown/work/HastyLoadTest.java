package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class HastyLoadTest {
  private static final Path FILE = Path.of("/nowhere/trio.ld").toAbsolutePath();
  private static final String TRIO =
      """
      - key: d
      - movement: one
      - part: soprano
      - clef: alto
      4d'efg 1a
      > la la la la la
      - part: viola
      2dd
      - key: g
      1g
      =lyrics
      - movement: two
      - part: viola
      1c 1d
      """;
  private static final List<String> KEYS =
      List.of(
          "c", "4", "\n", "(", "- ", "-", "//", "=lyrics\n", "\n- part: oboe\n", "\\time:3/4 ", "");

  @Test
  void keepsTheMusicOfThePartsThatWereNotEdited() {
    WorkLoader loader = new WorkLoader();
    Work before = loader.load(FILE, Map.of(FILE, TRIO));
    String text = TRIO.replace("efg", "effg");
    Work hasty = loader.loadHastily(FILE, Map.of(FILE, text));

    assertThat(lastNoteOf(hasty).span().file()).isSameAs(before.files().get(0));
    assertThat(lastNoteOf(loader.loadTyped(FILE, Map.of(FILE, text))).span().file().text())
        .isEqualTo(text);
  }

  @Property(tries = 150, seed = "17")
  void givesTheMusicAndThePlacesOfAWholeReading(
      @ForAll @Size(max = 4) List<@IntRange(max = 10_000) Integer> edits) {
    WorkLoader loader = new WorkLoader();
    String text = TRIO;
    loader.load(FILE, Map.of(FILE, text));
    for (int edit : edits) {
      int at = edit % text.length();
      String key = KEYS.get(edit % KEYS.size());
      text = text.substring(0, at) + key + text.substring(key.isEmpty() ? at + 1 : at);
      Work hasty = loader.loadHastily(FILE, Map.of(FILE, text));
      assertThat(factsOf(hasty))
          .isEqualTo(factsOf(new WorkLoader().load(FILE, Map.of(FILE, text))));
    }
  }

  private static List<?> factsOf(Work work) {
    Compilation score = work.compile(Selection.score());
    return List.of(
        score.hasErrors(),
        LilyPondWriter.write(score.book(), WriterOptions.DEFAULT).text(),
        IntStream.range(0, work.files().get(0).text().length())
            .mapToObj(offset -> work.placeOf(FILE, offset))
            .toList());
  }

  private static Note lastNoteOf(Work work) {
    List<Movement> movements = work.compile(Selection.score()).book().movements();
    return movements
        .get(1)
        .parts()
        .get(0)
        .playedVoices()
        .flatMap(Voice::notes)
        .findFirst()
        .orElseThrow();
  }
}
