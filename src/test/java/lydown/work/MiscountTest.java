package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.text.Diagnostic;
import lydown.text.Echoes;
import lydown.text.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MiscountTest {
  private static final String OTHER = "- part: a¶1cccccc¶- part: b¶";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          cdef | cdef | cde | cdef | R => 1:19 warning: this | is not at a barline: bar 3 lacks 1 beat
          cdef | cdefg | 1c | => 1:14 warning: this | is not at a barline: bar 3 lacks 3 beats, or the bar before has 1 beat too many
          c | cdef | => 1:3 warning: this | is not at a barline: bar 1 lacks 3 beats, or is a pickup, which '- pickup:' declares
          cde R cdef | => 1:5 warning: this whole-bar rest does not start at a barline: bar 1 lacks 1 beat
          4c 1ccccccc => 1:5 warning: notes cross every barline from here to bar 8, so no line can end there; check the pickup and the durations, or write ties
          2c~c+ => 1:3 warning: this tie joins different pitches, C3 and C♯3; an accidental holds for its own note only
          2c+~d => 1:4 warning: this tie joins different pitches, C♯3 and D3
          2c~c' => 1:3 warning: this tie joins different pitches, C3 and C4
          """)
  void aSlipIsToldOnce(String source, String warning) {
    assertThat(Typed.diagnostics(source)).containsExactly(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          \\time:unmetered cde | c | \\time:3/4 cde |
          - pickup: 4¶c | cdef | cde :| c | cde |
          2c 1ccccc 2c 2c 1ccccc 2c
          cdef | \\partial:4 c | 2c || c |
          - pickup: 4¶|:*2 c | cdef |* 2.c |* 1c *| cdef |
          r: cde | cde | l: \\time:3/4 cde | cde
          """)
  void barlinesInTheirPlacesAreNoSlip(String source) {
    assertThat(Typed.diagnostics(source)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          4cdef cde 2cd 1c 1d 1e => 4:12 warning: b is 1 beat shorter than a; here it starts to cross
          4cdef¶cdef¶cde¶cdef¶cdef¶cdef => 6:3 warning: b is 1 beat shorter than a; this line is the first
          4cdef¶cdefg¶cdef¶cdef¶cdef¶cdef => 5:5 warning: b is 1 beat longer than a; this line is the first
          4cde2c4def¶1c¶2.c¶1c¶1c => 6:3 warning: b is 1 beat shorter than a; this line is the first
          1ccccc2.c => 4:9 warning: b is 1 beat shorter than a
          """)
  void aPartOfAnotherLengthIsCaughtWhereItGoesAstray(String notes, String warning) {
    assertThat(Typed.diagnostics(OTHER + notes)).singleElement().asString().startsWith(warning);
  }

  @Test
  void lilyPondDoesNotRepeatWhatWeHaveSaid() {
    Work work = Typed.work("2c~d¶1e");
    SourceFile file = work.files().get(0);
    Diagnostic echo = Diagnostic.warning(file.span(1, 2), "unterminated tie");
    Diagnostic otherFault = Diagnostic.warning(file.span(1, 2), "unterminated slur");
    Diagnostic otherLine = Diagnostic.warning(file.span(6, 7), "unterminated tie");
    assertThat(Echoes.without(List.of(echo, otherFault, otherLine), work.diagnostics()))
        .containsExactly(otherFault, otherLine);
  }
}
