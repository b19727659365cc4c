package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lydown.work.WorkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
  private static FileTimeline timeline(String text) {
    return FileTimeline.of(Sources.work(text), Sources.file(text).path(), "");
  }

  @Test
  void whatOnlyTheScoreHasIsPlacedToo() {
    assertThat(timeline("1c\n\\score 1de\n1f").barsByLine()).isEqualTo(Map.of(1, 1, 2, 2, 3, 4));
  }

  @Test
  void eachLineOfMusicOrLyricsKnowsItsFirstBar() {
    String text =
        """
        - time: 3/4
        - pickup: 4
        4g'
        cde fg
        // nothing
        a R*10
        2.c
        > one two three four
        > five six seven eight
        """;
    assertThat(timeline(text).barsByLine()).isEqualTo(Map.of(3, 0, 4, 1, 6, 2, 7, 13, 8, 0, 9, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          4c'8d^e          ; Bar 1, beat 2½ · E4 · eighth
          4c'4.f+^         ; Bar 1, beat 2 · F♯4 · dotted quarter
          ^4c'd            ; Bar 1, beat 1 · C4 · quarter
          1c'8%d^e f       ; Bar 2, beat 1⅓ · E4 · triplet eighth
          2^<c'eg>~<ceg>   ; Bar 1, beat 1 · C4 E4 G4 · half, tied
          4c'^r            ; Bar 1, beat 2 · quarter rest
          ^R*3             ; Bar 1, beat 1 · 3 bars of rest
          {8._6_}c'^d      ; Bar 1, beat 1¾ · D4 · 16th
          - part: contrabass|^c ; Bar 1, beat 1 · C2 (written C3) · quarter
          - part: horn|- instrument_key: F|^c' ; Bar 1, beat 1 · C4 (written G4) · quarter
          - entry: kit|^<fg> ; Bar 1, beat 1 · Bass drum, Hi-hat · quarter
          2^c'\\harmonic\\trem:16 ; Bar 1, beat 1 · C4 · half, harmonic, tremolo in 16ths
          ^g'\\rest        ; Bar 1, beat 1 · quarter rest, placed at G4
          2c'"C""A^m"      ; Bar 1, beat 2 · chord Am
          """)
  void theCaretTellsPlacePitchAndLength(String marked, String words) {
    String text = marked.replace("^", "").replace('|', '\n');
    assertThat(timeline(text).atCaret(marked.indexOf('^')).map(MomentWords::of)).contains(words);
  }

  @Test
  void globalMusicHasBarsToo(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("viola.ld"), "R*9");
    Path global = Files.writeString(folder.resolve("work.ld"), "S*4 ||\n\\tempo:Presto S");
    assertThat(FileTimeline.of(new WorkLoader().load(folder), global, "").barsByLine())
        .isEqualTo(Map.of(1, 1, 2, 5));
  }

  @Test
  void onlyANoteItselfIsUnderTheMouse() {
    FileTimeline timeline = timeline("4c' d\n\n");
    assertThat(timeline.under(2)).isPresent();
    assertThat(timeline.under(3)).isEmpty();
    assertThat(timeline.atCaret(6)).isEmpty();
  }
}
