package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lydown.syntax.Grammar;
import lydown.text.Drift;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import org.junit.jupiter.api.Test;

class TextToolsTest {
  private static String toggled(String text, int start, int end) {
    return TextEdit.apply(text, Comments.toggle(Sources.file(text), start, end));
  }

  private static String replaced(Search search, String text, String by) throws Search.Invalid {
    return TextEdit.apply(text, search.replacing(text, by));
  }

  @Test
  void commentsGoOnAndComeOffAgain() {
    String text = "  - a: 1\n\n    - b: 2\n4c\n";
    String commented = toggled(text, 3, text.indexOf("4c"));
    assertThat(commented).isEqualTo("  // - a: 1\n\n  //   - b: 2\n4c\n");
    assertThat(toggled(commented, 0, commented.indexOf("4c"))).isEqualTo(text);
  }

  @Test
  void indentingLeavesEmptyLinesEmpty() {
    String text = "- a:\n\n\t- b:";
    assertThat(TextEdit.apply(text, Indentation.deepen(Sources.file(text), 0, text.length())))
        .isEqualTo("  - a:\n\n  \t- b:");
    assertThat(TextEdit.apply(text, Indentation.lessen(Sources.file(text), 0, text.length())))
        .isEqualTo("- a:\n\n- b:");
  }

  @Test
  void plainSearchesTakeEverySignLiterally() throws Search.Invalid {
    assertThat(replaced(new Search("(c.", false, false, false), "8(C.d) (ce", "$1\\"))
        .isEqualTo("8$1\\d) (ce");
    assertThat(replaced(new Search("für", true, true, false), "für dafür Für", "x"))
        .isEqualTo("x dafür Für");
  }

  @Test
  void patternsFillInTheirGroupsAndExplainTheirFaults() throws Search.Invalid {
    assertThat(replaced(new Search("R\\*(\\d+)", true, false, true), "c R*4 d R*12", "S*$1"))
        .isEqualTo("c S*4 d S*12");
    assertThat(new Search("x*", true, false, true).in(Sources.file("abc"))).isEmpty();
    assertThatThrownBy(() -> replaced(new Search("(", true, false, true), "a", ""))
        .hasMessage("Unclosed group");
    assertThatThrownBy(() -> replaced(new Search("a", true, false, true), "a", "$2"))
        .isInstanceOf(Search.Invalid.class);
  }

  @Test
  void slursAndBeamsPairUpEvenWhenTheyCross() {
    SyntaxMarks markup = SyntaxMarks.of(Sources.file("8(c[d) // )\n> (la)\ne] (3): f"));
    assertThat(markup.pairAt(2).stream().map(Span::start)).containsExactly(1, 5);
    assertThat(markup.pairAt(21).stream().map(Span::start)).containsExactly(20, 3);
    assertThat(markup.pairAt(15)).isEmpty();
    assertThat(markup.pairAt(23)).isEmpty();
  }

  @Test
  void aLineAloneHasTheTokensThatItHasInItsFile() {
    SourceFile file =
        Sources.file(
            "4c // a\n=lyrics\nbad-ge\n- part: b\nbad-ge\n=intro\nface\n- key: D\nface\n=music\nface");
    SyntaxMarks markup = SyntaxMarks.of(Sources.file("face\nbad-ge"));
    markup.inLine(1);
    SyntaxMarks later = markup.after(file);
    assertThat(
            IntStream.rangeClosed(1, file.lineCount())
                .mapToObj(later::inLine)
                .flatMap(List::stream))
        .containsExactlyElementsOf(Grammar.parse(file).tokens());
  }

  @Test
  void commandsAndSettingsExplainThemselves() {
    SyntaxMarks markup = SyntaxMarks.of(Sources.file("- work:\n  - title: A\nc\\pp"));
    assertThat(markup.helpAt(14)).contains("The work's title");
    assertThat(markup.helpAt(23)).contains("Dynamic: very soft");
    assertThat(markup.helpAt(21)).isEmpty();
  }

  @Test
  void offsetsFollowEdits() {
    Drift drift = new Drift(List.of(TextEdit.insertion(2, "xx"), new TextEdit(4, 8, "y")));
    assertThat(List.of(2, 3, 6, 9).stream().map(drift::follow)).containsExactly(2, 5, 7, 8);
  }
}
