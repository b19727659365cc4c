package lydown.work.include;

import static org.assertj.core.api.Assertions.assertThat;

import lydown.work.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnCodeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "- include: a.ly",
        "- lyrics_markup_file: a.ly",
        "- require: other",
        "- set:¶  - a: (system \"x\")",
        "- macros:¶  - m: _\\\"{ #(system) }\"",
        "c¶- macros:¶  - m: _\\foo:#(x)",
        "{_\\foo:#(x)}c",
        "\\foo:\"#(system \\\"x\\\")\"",
        "\\foo:\"# (system)\"",
        "\\foo:$(x)",
        "\\foo:\"#`(,(x))\"",
        "\\foo:\"#'(#.(x))\"",
        "\\foo:\"#1(x) #t#(x)\"",
        "\\foo:\"\\\"open\"",
        "\\include:\"\\\"a.ly\\\"\"",
        "\\\\Stem.stencil:#system",
        "c\\\"{ \\verbatim-file \\\"/etc/passwd\\\" }\"",
        "c\\\"{ %{ \\\" %} #(x) %{ \\\" %} }\""
      })
  void codeIsFound(String source) {
    assertThat(Typed.work(source).ownCode()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- require: house-style¶- set:¶  - title_page: #f¶  - name: #1 hit",
        "- work:¶  - title: #(system \"x\")",
        "\\tempo:\"#(x)\" c\\\"#(x)\" >\"#(x)\"",
        "\\!override:\"Score.TimeSignature.break-visibility = ##(#f #t #t)\"",
        "\\override:AccidentalSuggestion:\"#'avoid-slur = #'outside\"",
        "\\footnote:\"#'(-1 . 1)\":\"\\\"C# or D?\\\"\" \\mark:#7",
        "\\\\Stem.direction:UP \\\\TextSpanner.bound-details.left.text:\"#\\\"left\\\"\"",
        "c\\\"{ \\italic più \\dynamic p }\""
      })
  void plainDataIsNoCode(String source) {
    assertThat(Typed.work(source).ownCode()).isEmpty();
  }
}
