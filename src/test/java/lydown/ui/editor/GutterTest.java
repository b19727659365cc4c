package lydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.text.Text;
import lydown.ui.Fx;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class GutterTest extends EditorWindow {
  @Test
  void eachNumberStaysBesideItsLineThroughWrappingScrollingAndEditing() throws IOException {
    edit("4c'def\n" + ("cdef\n".repeat(4) + "cdef ".repeat(40) + "\n").repeat(30));
    CodeArea area = area();
    awaitNumbersBesideTheirLines(area);

    Fx.run(() -> area.scrollYBy(-137));
    awaitNumbersBesideTheirLines(area);
    typeText("\n\ncdef\n");
    awaitNumbersBesideTheirLines(area);
    Fx.run(() -> area.replaceText("4c'def\ncdef"));
    Fx.await("two numbers", () -> shown(".line-number").count() == 2);
    awaitNumbersBesideTheirLines(area);
  }

  @Test
  void aProblemMarksItsLineUntilItIsMended() throws IOException {
    edit("4c'def\ncdef\ncdef%");
    CodeArea area = area();
    Fx.await(
        "the mark", () -> shown(".gutter .problem:error").anyMatch(it -> isBeside(it, area, 2)));

    Fx.run(area::deletePreviousChar);
    Fx.await("no mark", () -> shown(".gutter .problem").findAny().isEmpty());
  }

  @Test
  void aClickOnANumberGoesToItsLine() throws IOException {
    edit("4c'def\ncdef\ncdef");
    CodeArea area = area();
    awaitNumbersBesideTheirLines(area);

    clickOn(Fx.get(() -> numberOf(1).orElseThrow()));
    Fx.await("the start of line 2", () -> area.getCaretPosition() == 7);
    assertThat(Fx.get(() -> stage.getScene().getFocusOwner())).isSameAs(area);
  }

  @Test
  void scrollBarsAreThereOnlyForTextThatDoesNotFit() throws IOException {
    // Only the lines in view count for the width, so every line is long.
    edit(("4c'def " + "cdef ".repeat(30) + "\n").repeat(60));
    CodeArea area = area();
    awaitScrollBars(Orientation.VERTICAL);
    choose("Wrap Lines");
    awaitScrollBars(Orientation.HORIZONTAL, Orientation.VERTICAL);
    Fx.run(() -> area.replaceText("4c'def"));
    awaitScrollBars();
  }

  private void awaitScrollBars(Orientation... expected) {
    Fx.await(
        "scroll bars " + List.of(expected),
        () ->
            shown(".source-editor .scroll-bar")
                .map(bar -> ((ScrollBar) bar).getOrientation())
                .sorted()
                .toList()
                .equals(List.of(expected)));
  }

  /** The line at the top may begin above the view. */
  private void awaitNumbersBesideTheirLines(CodeArea area) {
    Fx.await(
        "a number beside each line",
        () ->
            area.getVisibleParagraphs().size() > 1
                && IntStream.rangeClosed(
                        area.firstVisibleParToAllParIndex() + 1, area.lastVisibleParToAllParIndex())
                    .allMatch(at -> numberOf(at).filter(it -> isBeside(it, area, at)).isPresent()));
  }

  private Optional<Node> numberOf(int paragraph) {
    return shown(".line-number")
        .filter(number -> ((Text) number).getText().equals(Integer.toString(paragraph + 1)))
        .findFirst();
  }

  private static boolean isBeside(Node node, CodeArea area, int paragraph) {
    Bounds bounds = node.localToScreen(node.getLayoutBounds());
    return area.getParagraphBoundsOnScreen(paragraph)
        .filter(line -> Math.abs(line.getMinY() - bounds.getMinY()) <= 2)
        .isPresent();
  }

  private Stream<Node> shown(String selector) {
    return stage.getScene().getRoot().lookupAll(selector).stream()
        .filter(node -> node.isVisible() && node.getParent().isVisible());
  }
}
