package lydown.playback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.Articulation;
import lydown.music.mark.Ornament;
import lydown.packages.Packages;
import lydown.playback.midi.MidiFile;
import lydown.playback.performance.Performance;
import lydown.playback.performance.PerformanceTimeline;
import lydown.playback.performance.PlayedBar;
import lydown.playback.performance.TickRange;
import lydown.playback.route.Ticks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MidiFileTest {
  @TempDir Path folder;

  private record Heard(long start, long end, int key, int program) {}

  private static Sequence written(Book book) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MidiFile.write(book, out);
    return MidiSystem.getSequence(new ByteArrayInputStream(out.toByteArray()));
  }

  private static List<MidiEvent> events(Track track) {
    return IntStream.range(0, track.size()).mapToObj(track::get).toList();
  }

  private static List<byte[]> metas(Track track, int type) {
    return events(track).stream()
        .map(MidiEvent::getMessage)
        .filter(message -> message instanceof MetaMessage meta && meta.getType() == type)
        .map(message -> ((MetaMessage) message).getData())
        .toList();
  }

  /** In our ticks, whatever the sequence's own are. */
  private static List<Heard> notes(Sequence sequence) {
    List<Heard> notes = new ArrayList<>();
    for (Track track : sequence.getTracks()) {
      Map<Integer, Heard> down = new HashMap<>();
      int program = 0;
      for (MidiEvent event : events(track)) {
        long tick = event.getTick() * Ticks.QUARTER / sequence.getResolution();
        if (event.getMessage() instanceof ShortMessage said) {
          int key = said.getData1();
          if (said.getCommand() == ShortMessage.PROGRAM_CHANGE) {
            program = key;
          } else if (said.getCommand() == ShortMessage.NOTE_ON && said.getData2() > 0) {
            assertThat(down.put(key, new Heard(tick, tick, key, program))).isNull();
          } else if (said.getCommand() <= ShortMessage.NOTE_ON) {
            Heard begun = down.remove(key);
            notes.add(new Heard(begun.start, tick, key, begun.program));
          }
        }
      }
      assertThat(down).isEmpty();
    }
    return notes;
  }

  @Test
  void hasANamedTrackForEachPartAndTheTempoMetreAndKey() throws Exception {
    Sequence sequence =
        written(
            Source.score(
                "- work:\n  - title: Duo\n- key: g\n- time: 3/4\n- pickup: 4\n- midi_tempo: 4=120\n"
                    + "- part: oboe\n- title: Hautbois d'été\nd' 2.g\n- part: viola\nr 2.b"));
    assertThat(
            Arrays.stream(sequence.getTracks())
                .map(track -> new String(metas(track, 3).get(0), UTF_8)))
        .containsExactly("Duo", "Hautbois d'été", "Viola");
    assertThat(metas(sequence.getTracks()[0], 0x58))
        .extracting(data -> data[0] + "/" + (1 << data[1]))
        .containsExactly("1/4", "3/4");
    assertThat(metas(sequence.getTracks()[0], 0x59)).containsExactly(new byte[] {-2, 1});
    assertThat(sequence.getMicrosecondLength()).isEqualTo(2_000_000);
    assertThat(notes(sequence))
        .containsExactly(
            new Heard(0, 960, 62, 68), new Heard(960, 3840, 67, 68), new Heard(960, 3840, 58, 41));
  }

  /** LilyPond plays no repeats, so our notes are taken back to where they are written. */
  @Test
  void theSamplesHaveTheNotesOfLilyPondsOwnMidi() throws Exception {
    List<Book> movements =
        Source.samples()
            .map(Source::scoreOf)
            .flatMap(book -> book.movements().stream().map(it -> book.withMovements(List.of(it))))
            .toList();
    runLilyPond(movements);
    for (int index = 0; index < movements.size(); index++) {
      Book book = movements.get(index);
      Movement movement = book.movements().get(0);
      PerformanceTimeline timeline = Performance.of(book).timeline();
      List<Heard> ours = notes(written(book)).stream().map(it -> asWritten(it, timeline)).toList();
      List<Heard> theirs = notes(MidiSystem.getSequence(folder.resolve(index + ".midi").toFile()));
      assertThat(comparable(ours, movement))
          .as("%s %s", book.credits().title(), movement.name())
          .hasSizeGreaterThan(theirs.size() / 2)
          .containsExactlyInAnyOrderElementsOf(comparable(theirs, movement));
    }
  }

  private void runLilyPond(List<Book> books) throws Exception {
    Path program =
        new Packages(UserFolders.under(folder)).lilyPonds().find().orElseThrow().program();
    List<String> command =
        new ArrayList<>(List.of(program.toString(), "-dmidi-extension=midi", "-dno-print-pages"));
    for (int index = 0; index < books.size(); index++) {
      String text = LilyPondWriter.write(books.get(index), WriterOptions.DEFAULT).text();
      Files.writeString(
          folder.resolve(index + ".ly"),
          text.replaceAll("(?m)^( +)\\\\layout \\{", "$1\\\\midi { } $0"));
      command.add(index + ".ly");
    }
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
  }

  private static Heard asWritten(Heard note, PerformanceTimeline timeline) {
    PlayedBar bar = timeline.barAt(note.start).orElseThrow();
    long shift = Ticks.of(bar.bar().start()) - bar.barStart();
    return new Heard(note.start + shift, note.end + shift, note.key, note.program);
  }

  /** How to time graces and staccatos is a matter of taste, and LilyPond plays no ornaments. */
  private static Set<Heard> comparable(List<Heard> heard, Movement movement) {
    List<Note> notes =
        movement.parts().stream().flatMap(Part::playedVoices).flatMap(Voice::notes).toList();
    List<Long> graces =
        notes.stream().filter(Note::isGrace).map(it -> Ticks.of(it.start())).toList();
    Set<Long> marked =
        notes.stream()
            .filter(note -> note.marks().stream().anyMatch(Articulation.class::isInstance))
            .map(note -> Ticks.of(note.start()))
            .collect(Collectors.toSet());
    List<TickRange> ornaments =
        notes.stream()
            .filter(note -> note.marks().stream().anyMatch(Ornament.class::isInstance))
            .map(note -> new TickRange(Ticks.of(note.start()), Ticks.of(note.end())))
            .toList();
    return heard.stream()
        .filter(it -> ornaments.stream().noneMatch(range -> range.contains(it.start)))
        .filter(
            it ->
                graces.stream()
                    .noneMatch(
                        at -> it.start <= at + Ticks.QUARTER && it.end >= at - Ticks.QUARTER))
        .map(
            it ->
                marked.contains(it.start) ? new Heard(it.start, it.start, it.key, it.program) : it)
        .collect(Collectors.toSet());
  }
}
