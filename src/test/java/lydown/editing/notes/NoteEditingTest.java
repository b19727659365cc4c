package lydown.editing.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lydown.editing.Sources;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.text.SourceFile;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each text, a ‸ stands for the caret. */
class NoteEditingTest {
  private interface Correction {
    NoteEdit of(NoteCorrection note) throws NoteRefusal;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      ‸; 60; c'‸
      4c'‸d; 67; 4c'g'‸d
      4c'‸f; 55; 4c'g‸f'
      4c‸'\\p; 64; 4c'\\p e‸
      \\key:D 4d'‸; 65; \\key:D 4d'fh‸
      \\key:D 4d'‸; 66; \\key:D 4d'f‸
      \\key:Dm 4d'‸; 61; \\key:Dm 4d'c+‸
      \\key:F 4f'‸; 63; \\key:F 4f'e-‸
      4c'‸@; 62; 4c'd‸c
      {8_6@@}c'‸e; 62; {8_6@@}c'd‸e
      4(c'‸)e; 62; 4(c'd‸)e
      4c'‸c; 76 55 60; 4c'<gce'>‸c
      r: 4c''‸ l: c r: c; 65; r: 4c''f,‸ l: c r: c'
      """)
  void aKeyWritesItsNote(String before, String keys, String after) throws NoteRefusal {
    assertThat(shown(entry(before).insert(keys(keys)))).isEqualTo(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      ‸4r 8(c''.d\\trill)e; 64; 4r 8(e'.‸d'\\trill)e
      ‸2c'~4c8&d; 57; 2a~4a8&‸d
      ‸{8_6@@}c'@; 60 64; {8_6@@}<c'e>‸c
      4c'‸<ceg>c; 71; 4c'b'‸c,
      """)
  void aKeyReplacesAPitch(String before, String keys, String after) throws NoteRefusal {
    assertThat(shown(entry(before).replace(keys(keys)))).isEqualTo(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      clarinetto|- instrument_key: B-|- entry: written|c''; 70; false; c''ch
      clarinetto|- instrument_key: B-|- entry: written|c''; 64; false; c''f,
      clarinetto|- instrument_key: B-|- entry: written|d''; 72; true; d''ch
      clarinetto|- instrument_key: B-|c''; 72; false; c''c
      clarinetto|- instrument_key: B-|c''; 72; true; c''b-
      corno|- instrument_key: F|- entry: written|g' \\instrumentKey:D g; 62; false; gc
      contrabasso|c; 40; false; ce
      contrabasso|c; 52; true; ce
      """)
  void aTransposingInstrumentGetsTheNoteThatSoundsOrIsRead(
      String part, int key, boolean asRead, String ending) throws NoteRefusal {
    String text = "- part: " + part.replace('|', '\n');
    Tuning tuning = Tuning.at(source(text), Sources.file(text), text.length());
    assertThat(entry(text + "‸").insert(tuning.own(List.of(key), asRead)).text()).endsWith(ending);
  }

  @Test
  void keysAreRefusedWhereNoNoteCanStand() {
    for (String text :
        List.of("4c' // a‸", "- key: D‸", "4c'\n> la‸", "{8_‸6_}c'", "‸- key: D\nc'")) {
      assertThatThrownBy(() -> entry(text).insert(List.of(60)))
          .as(text)
          .isInstanceOf(NoteRefusal.class);
    }
    assertThatThrownBy(() -> entry("- part: oboe\nc''‸\n- part: viola\nc'").replace(List.of(60)))
        .hasMessageContaining("no more notes");
  }

  @Test
  void theKeyOfGlobalMusicCountsAndATranspositionOfTheEditionDoesNot(@TempDir Path folder)
      throws Exception {
    Files.writeString(folder.resolve("work.ld"), "- transpose: c d\nS \\key:A- S");
    Path oboe = Files.writeString(folder.resolve("oboe.ld"), "1c''");
    NoteSource source = new NoteSource(new WorkLoader(), new WorkLoader().load(folder));
    assertThat(new KeyEntry(source, new SourceFile(oboe, "1c''"), 4).insert(List.of(73)).text())
        .isEqualTo("1c''d");
  }

  @Property(tries = 40, seed = "1")
  void whatIsPlayedAnywhereIsWhatIsWritten(
      @ForAll @IntRange(min = -7, max = 7) int fifths,
      @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 21, max = 108) Integer> keys)
      throws NoteRefusal {
    Pitch tonic = new Key(fifths, false).tonic();
    String head =
        "- key: "
            + Character.toUpperCase(tonic.letter())
            + List.of("-", "", "#").get(tonic.alteration() + 1)
            + "\n";
    String text = head;
    List<Integer> played = new ArrayList<>();
    for (int key : keys) {
      boolean atStart = key % 2 == 0;
      text =
          entry(atStart ? head + "‸" + text.substring(head.length()) : text + "‸")
              .insert(List.of(key))
              .text();
      played.add(atStart ? 0 : played.size(), key);
    }
    Part part =
        Sources.work(text).compile(Selection.score()).book().movements().get(0).parts().get(0);
    assertThat(part.playedVoices().flatMap(Voice::notes).map(note -> note.pitches().get(0).midi()))
        .containsExactlyElementsOf(played);
  }

  @Test
  void aCorrectionLeavesTheOtherNotes() throws NoteRefusal {
    check("4c'‸fc", note -> note.moveBySteps(1), "4c'‸g'c,");
    check("\\key:G 4g'‸e-!e", note -> note.moveBySteps(1), "\\key:G 4g'‸f!e");
    check("4c'~‸cd", note -> note.moveByOctaves(-1), "4c~‸cd'");
    check("4c'‸&@", note -> note.moveBySteps(1), "4d'‸&c");
    check("4c'<c‸eg>c", note -> note.alter(-1), "4c'<c‸e-g>c");
    check("\\key:G 4‸f'f", note -> note.alter(0), "\\key:G 4‸fh'f");
    String clarinet = "- part: clarinetto\n- instrument_key: B-\n";
    check(clarinet + "‸e''", note -> note.alter(0), clarinet + "‸e-''");
    check("4‸<c'eg>", NoteCorrection::nextInChord, "4<‸c'eg>");
    check("4‸c'\\p 8r", note -> note.neighbour(1), "4c'\\p 8‸r");
  }

  @Test
  void aLengthOrAMarkIsOneNotesAlone() throws NoteRefusal {
    check("4c'‸d(ef)", note -> note.setLength("8"), "4c'8‸d4(ef)");
    check("4c'8‸d4e", note -> note.setLength("4"), "4c'‸de");
    check("8%‸c'de", note -> note.setLength("4"), "4%‸c'8%de");
    check("‸c' R*2 d", NoteCorrection::toggleDot, "4.‸c' R*2 4d");
    check("4‸c'd", note -> note.toggleMark("\\trill"), "4‸c'\\trill d");
    check("4‸c'\\editNote d", note -> note.toggleMark("\\editNote"), "4‸c' d");
    check("4‸c'.d.", note -> note.toggleMark("."), "4‸c'd.");
    check("\\p ‸c' \\f d", note -> note.toggleMark("\\mf"), " ‸c'\\mf \\f d");
    assertThatThrownBy(() -> check("{8._6_}c'‸def", note -> note.setLength("4"), ""))
        .hasMessageContaining("macro");
  }

  private static void check(String before, Correction correction, String after) throws NoteRefusal {
    String text = before.replace("‸", "");
    assertThat(
            shown(
                correction.of(
                    new NoteCorrection(source(text), Sources.file(text), before.indexOf('‸')))))
        .isEqualTo(after);
  }

  private static KeyEntry entry(String marked) throws NoteRefusal {
    String text = marked.replace("‸", "");
    return new KeyEntry(source(text), Sources.file(text), marked.indexOf('‸'));
  }

  private static NoteSource source(String text) {
    return new NoteSource(new WorkLoader(), Sources.work(text));
  }

  private static List<Integer> keys(String numbers) {
    return Stream.of(numbers.split(" ", -1)).map(Integer::valueOf).toList();
  }

  private static String shown(NoteEdit edit) {
    return new StringBuilder(edit.text()).insert(edit.caret(), '‸').toString();
  }
}
