package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          cdxe¶(fg => 1:3 error: unexpected 'x'
          4cD => 1:3 error: unexpected 'D': notes are small letters
          12c => 1:1 error: this is not a duration
          c\\"open => 1:2 error: the closing quote
          c\\key:D => 1:2 error: a space is missing
          {8_c}d => 1:4 error: unexpected 'c'
          {8_ => 1:1 error: this macro has no closing
          =lyrcs¶some words => 1:1 error: the streams are
          c+++ => 1:1 error: with the key's accidental
          @ => 1:1 error: there is no note before
          c |* d => 1:3 error: an ending needs a repeat
          1cd4e (3): f => 1:7 error: the music is already 1 beat past
          (2:5): c => 1:1 error: bar 2 is in 4/4 and has no beat 5
          \\sR:x (cd) => 1:1 error: write this command like \\sR:0.5
          - tme: 3/4¶c => 1:3 warning: unknown setting 'tme'; did you mean 'time'?
          - layuot:¶  - paper: A5¶c => 1:3 warning: unknown setting 'layuot'; did you mean 'layout'?
          - clef: trebel¶c => 1:9 warning: 'trebel' is not a value of clef; did you mean 'treble'?
          - render_modes: scroe¶c => 1:17 warning: 'scroe' is not a value of render_modes; did you mean 'score'?
          cde R R => 1:5 warning: this whole-bar rest does not start at a barline: bar 1 lacks 1 beat
          c(de => 1:2 warning: this slur is never closed
          c(d)e => 1:2 warning: this slur holds only one note; it opens before its first note, as in (ab)
          8[cd => 1:2 warning: this beam is never closed
          cd) => 1:3 warning: no slur is open
          c+~c => 1:3 warning: this tie joins different pitches, C♯3 and C3
          cd¶> a b c d => 2:7 warning: more syllables than notes: the 2 from here on
          - part: violino¶g'fedc,bagfga => 2:6 warning: C3 is below the range of the violino
          b'''''' => 1:1 warning: B9 is above the range of any instrument
          {nope}c => 1:1 warning: there is no macro 'nope'
          - include: nope.ly¶c => 1:12 warning: 'nope.ly' is left out: no such file
          - part: oboe¶\\quote:obo 4r \\unquote => 2:1 warning: there is no part 'obo'; did you mean 'oboe'?
          - parts:¶  - a:¶    - source: nope¶- part: b¶c => 3:15 warning: there is no part 'nope'
          - parts:¶  - a:¶    - source: b¶  - b:¶    - source: a¶- part: c¶c => 3:15 warning: these sources form a circle: a → b → a
          - part: a¶1cc¶- part: b¶2.c¶- part: c¶1cc => 4:3 warning: b is 1 bar and 1 beat shorter than a and c
          - part: a¶R*2¶- part: b¶R \\time:3/4 R¶- part: c¶R*2 => 4:3 warning: b is in 3/4 here, but a and c are in 4/4
          """)
  void oneSlipGivesOneMessageAtItsPlace(String source, String start) {
    assertThat(Typed.diagnostics(source)).singleElement().asString().startsWith(start);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- part: tenore¶c' \\clef:treble c'e \\clef:bass f,,,",
        "<ceg>~<cfa>",
        "c+~d-",
        "- render_modes: none¶c",
        "c\\\"a // b\" // c",
        "- work:¶  - source: https://example.org/a¶c"
      })
  void correctMusicIsLeftInPeace(String source) {
    assertThat(Typed.diagnostics(source)).isEmpty();
  }

  @Test
  void theLinesAfterAFaultAreStillUnderstood() {
    Compilation compilation = Typed.work("c x d¶ef").compile(Selection.score());
    assertThat(Typed.music(compilation.book())).isEqualTo("c4 e f");
    assertThat(compilation.hasErrors()).isTrue();
  }

  @Test
  void aFaultInOnePartStopsNoOther() {
    Work work = Typed.work("- part: a¶c¶- part: b¶x");
    assertThat(work.compile(Selection.part("a")).hasErrors()).isFalse();
    assertThat(work.compile(Selection.part("b")).hasErrors()).isTrue();
    assertThat(work.compile(Selection.score()).hasErrors()).isTrue();
  }

  @Test
  void aMessageShowsItsLineAndACaret() {
    assertThat(Typed.work("c¶de x").diagnostics().get(0).format(Path.of("").toAbsolutePath()))
        .startsWith("typed.ld:2:4: error: ")
        .endsWith("\nde x\n   ^");
  }
}
