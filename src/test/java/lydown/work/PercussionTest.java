package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import lydown.music.Book;
import lydown.music.DrumKit;
import lydown.music.Part;
import lydown.music.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercussionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          - key: D¶- transpose: c d¶- part: drums¶f' c' c\\head:cross g'\\head:circledcross; 36 38 37 46
          - part: drums¶- entry: kit¶<fg> g+ {8_@}c 4f'; 36 42 46 38 38 51
          - entry: kit¶a' d,; 49 44
          - part: drums¶- clef: percussion¶d' g,; 38 36
          - part: snare-drum¶c d e\\head:cross; 38 38 37
          - part: bass-drum¶c; 35
          - part: extra¶- percussion: bongos¶c'' a; 60 61
          """)
  void aNotesPlaceAndHeadTellItsDrum(String source, String keys) {
    Part part = Typed.score(source).movements().get(0).parts().get(0);
    DrumKit kit = Objects.requireNonNull(part.instrument().kit());
    assertThat(
            part.playedVoices()
                .flatMap(Voice::notes)
                .flatMap(note -> note.heads().stream())
                .map(head -> String.valueOf(kit.struckBy(head).key())))
        .containsExactly(keys.split(" "));
  }

  @Test
  void oneDrumKeepsToItsLineAndHasNoKey() {
    assertThat(Typed.text(Typed.score("- key: D¶S \\key:F¶- part: triangle¶1f<ce>")))
        .contains("line-count = #1", "\\clef \"percussion\"", "b'1 |")
        .doesNotContain("\\key d", "\\key f", "fis", "<b'");
    assertThat(Typed.text(Typed.score("- part: snare¶- staff_lines: 5¶1c''")))
        .contains("line-count = #5", "c''1");
  }

  @Test
  void aPercussionClefAloneOrASoundOfItsOwnLeavesAPartPitched() {
    for (String head :
        List.of(
            "- clef: percussion",
            "- part: drums¶- midi_instrument: taiko drum",
            "- part: drums¶- percussion: none")) {
      assertThat(Typed.score(head + "¶1c'").parts().get(0).instrument().kit()).isNull();
    }
  }

  @Test
  void aQuotedDrumShowsItsRhythmAlone() {
    Book part =
        Typed.part(
            "- key: E-¶- part: snare¶2cd¶- part: horn¶- instrument_key: F¶\\quote:snare R \\unquote",
            "horn");
    assertThat(Typed.variable(part, "quotes")).containsPattern("(#'cross bes'>.*){2}");
  }

  @Test
  void aNoteThatIsNoDrumIsReported() {
    assertThat(Typed.diagnostics("- part: drums¶2cc"))
        .singleElement()
        .asString()
        .startsWith("2:2 warning: no drum stands");
    assertThat(Typed.diagnostics("- entry: kit¶1d-"))
        .singleElement()
        .asString()
        .startsWith("2:2 error: no drum is written d-");
  }
}
