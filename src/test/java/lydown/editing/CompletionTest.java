package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
  private static final String HEAD = "- macros:\n  - dotted: 8._6_\n- part: viola\n1c'\n";

  private static Completion after(String typed) {
    String text = HEAD + typed.replace('¶', '\n');
    return Completion.at(Sources.file(text), text.length(), Optional.of(Sources.work(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          4c\\tri                    ; 4c\\trill
          4c\\_ferm                  ; 4c\\_fermata
          \\cle                      ; \\clef:
          \\clef:ba                  ; \\clef:bass
          \\quote:v                  ; \\quote:viola
          \\quoteWithClef:alto:v     ; \\quoteWithClef:alto:viola
          {d                         ; {dotted}
          - bar_n                    ; "- bar_numbers: "
          - bar_numbers: h           ; - bar_numbers: hide
          - layout:¶  - sys          ; "- layout:¶  - system_count: "
          - layout:¶  - paper: le    ; - layout:¶  - paper: letter portrait
          - work:¶  - sub            ; "- work:¶  - subtitle: "
          - parts:¶  - vi            ; - parts:¶  - viola:
          - include_parts: a, vi     ; - include_parts: a, viola
          - part: fag                ; - part: fagotto
          """)
  void theFirstSuggestionFinishesTheWord(String typed, String finished) {
    Completion completion = after(typed);
    Completion.Suggestion first = completion.suggestions().get(0);
    assertThat(typed.substring(0, completion.start() - HEAD.length()) + first.insertion())
        .isEqualTo(finished);
    assertThat(first.help()).isNotBlank();
    assertThat(completion.isWelcome()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4cde",
        "4c\\f",
        "4c\\",
        "// \\tri",
        "> a \\n",
        "- ",
        "- layout:",
        "- key: D",
        "- key: b",
        "\\key:b",
        "- staff_size: 1",
        "- part: violin",
        "- part: cello",
        "\\bow",
        "- clef: alto",
        "{8"
      })
  void ordinaryTypingIsLeftAlone(String typed) {
    Completion completion = after(typed);
    assertThat(completion.isWelcome() && !completion.suggestions().isEmpty()).isFalse();
  }

  @Test
  void everyCaretInAFileHasAnAnswer() {
    String text = HEAD + "- layout:\n\t- paper: A4, x\n\\\\Stem.x:1 {a} \\quote:a:\"b\"";
    for (int caret = 0; caret <= text.length(); caret++) {
      assertThat(Completion.at(Sources.file(text), caret, Optional.empty()).start())
          .isBetween(0, caret);
    }
  }
}
