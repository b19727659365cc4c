package lydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Path;
import javafx.stage.Popup;
import javafx.stage.Window;
import lydown.text.SourceFile;
import lydown.ui.Fx;
import lydown.ui.state.Preference;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.junit.jupiter.api.Test;

class EditorTest extends EditorWindow {
  @Test
  void typingIsColouredAndCanBeUndone() throws IOException {
    edit("4c'");
    CodeArea area = area();
    typeText("8(de)<6> // x");
    Fx.await("colours", () -> area.getStyleOfChar(15).contains("ld-comment"));

    // The slur is underlined for a moment, as it was open while it was being typed.
    List<List<String>> styles =
        List.of(
            List.of("ld-duration"), List.of("ld-link"), List.of("ld-pitch"), List.of("ld-figure"));
    Fx.await(
        "exactly " + styles,
        () -> styles.equals(List.of(3, 4, 5, 8).stream().map(area::getStyleOfChar).toList()));
    undoAll();
    awaitText("4c'");
    assertThat(Fx.get(document().dirty()::get)).isFalse();
    choose("Redo");
    assertThat(Fx.<String>get(area::getText)).startsWith("4c'8");
  }

  @Test
  void aPlaceThatIsOutOfSightIsShownWithTheLinesBeforeIt() throws IOException {
    edit("4c'd\n" + "cdef\n".repeat(300));
    CodeArea area = area();
    for (int line : List.of(100, 200, 20)) {
      select(5 * line, 5 * line);
      Fx.await("three lines before " + line, () -> area.firstVisibleParToAllParIndex() == line - 3);
    }
  }

  @Test
  void theCaretIsShownAtTheEndOfALineTallerThanTheView() throws IOException {
    edit("4c'\n".repeat(100) + "cdef ".repeat(1500));
    CodeArea area = area();
    Fx.await(
        "the caret",
        () ->
            area.getCaretBounds()
                .filter(area.localToScreen(area.getLayoutBounds())::contains)
                .isPresent());
  }

  @Test
  void theEndOfALongFileIsColouredWhenItComesIntoView() throws IOException {
    edit("4c'\n" + "cdef\n".repeat(3000) + "// end");
    CodeArea area = area();
    Fx.await("colours", () -> area.getStyleOfChar(area.getLength() - 1).contains("ld-comment"));
    assertThat(Fx.get(area::lastVisibleParToAllParIndex)).isEqualTo(3001);
  }

  @Test
  void linesThatDidNotChangeAreColouredAnewWhenTheirStreamDoes() throws IOException {
    edit("4c'\n=music\nbad cafe\n");
    CodeArea area = area();
    Fx.await("notes", () -> area.getStyleOfChar(11).contains("ld-pitch"));
    select(5, 10);
    typeText("lyrics");
    Fx.await("words", () -> List.copyOf(area.getStyleOfChar(12)).equals(List.of("ld-lyric")));
  }

  @Test
  void anUnderlineGoesWhenAnotherLineMendsItsProblem() throws IOException {
    edit("4c'(d\nef");
    CodeArea area = area();
    Fx.await("the underline", () -> area.getStyleOfChar(3).contains("ld-warning"));
    typeText(")");
    Fx.await("no underline", () -> List.copyOf(area.getStyleOfChar(3)).equals(List.of("ld-link")));
  }

  @Test
  void anErrorIsUnderlinedAndExplainedUntilItIsMended() throws IOException {
    edit("4c'd");
    CodeArea area = area();
    typeText("x");
    Fx.await("the underline", () -> area.getStyleOfChar(4).contains("ld-error"));
    awaitLabel(".line-problem", "'x'");
    assertThat(hoverAt(area, 4)).contains("'x'");
    hit(KeyCode.BACK_SPACE);
    Fx.await("no message", () -> stage.getScene().lookup(".line-problem") == null);
  }

  @Test
  void gutterStatusBarAndHoverKnowTheMusic() throws IOException {
    edit("- key: D\nR*41\n4d'8.f");
    awaitLabel(".bar-number", "42");
    Fx.await(
        "the caret's note",
        () -> services.status().caret().get().startsWith("Bar 42, beat 2 · F♯4 · dotted eighth"));
    assertThat(hoverAt(area(), 15)).isEqualTo("Bar 42, beat 1 · D4 · quarter");
  }

  @Test
  void goesToABarOfAnotherPartAndBack() throws IOException {
    file("work/violino.ld", "1c''\nd\ne\n");
    open(file("work/viola.ld", "1c'd\ne\n").getParent());
    choose("Go to Bar or Line…");
    typeText("viola:9\n");
    awaitLabel(".go-to .complaint", "Viola has bars 1 to 3.");
    hit(KeyCode.BACK_SPACE);
    typeText("2\n");
    awaitCaret("viola.ld", 3);
    choose("Same Bar in Next Part");
    awaitCaret("violino.ld", 5);
  }

  @Test
  void completesACommandAndThenItsArgument() throws IOException {
    edit("4c' ");
    typeText("\\cle");
    awaitPopup();
    hit(KeyCode.ENTER);
    awaitText("4c' \\clef:");
    typeText("ten");
    awaitPopup();
    hit(KeyCode.TAB);
    awaitText("4c' \\clef:tenor");
  }

  @Test
  void enterRightAfterAFinishedWordIsALineBreak() throws IOException {
    edit("4c'");
    typeText("\\tril");
    awaitPopup();
    CodeArea area = area();
    Fx.run(
        () -> {
          area.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_TYPED, "l", "", KeyCode.UNDEFINED, false, false, false, false));
          area.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
    awaitText("4c'\\trill\n");
  }

  @Test
  void keepsIndentationAndTogglesComments() throws IOException {
    edit("- work:\n  - title: Air");
    typeText("\n");
    hit(KeyCode.TAB);
    awaitText("- work:\n  - title: Air\n    ");
    select(0, 12);
    choose("Toggle Comment");
    awaitText("// - work:\n//   - title: Air\n    ");
  }

  @Test
  void transposingIsOneStepToUndo() throws IOException {
    edit("4c'def");
    select(3, 5);
    choose("Octave Up");
    awaitText("4c'd'ef,");
    choose("Undo");
    awaitText("4c'def");
    select(0, 0);
    choose("Transpose…");
    DialogPane dialog = lookup(".dialog-pane").query();
    Fx.run(() -> ((Button) dialog.lookupButton(dialog.getButtonTypes().get(0))).fire());
    awaitText("- key: d major\n4d'efg");
  }

  @Test
  void marksASlursPartnerAndThePlayingNote() throws IOException {
    edit("4(c'de)");
    awaitBoxes(".partner", 2);
    choose("Matching Slur or Beam Sign");
    awaitCaret("piece.ld", 2);
    SourceFile file = new SourceFile(document().path(), "4(c'de)");
    Fx.run(() -> services.workspace().playing().set(List.of(file.span(4, 5))));
    awaitBoxes(".playing", 1);
    Fx.run(() -> services.workspace().playing().set(List.of()));
    awaitBoxes(".playing", 0);
  }

  @Test
  void theTextGrowsAndTheSizeIsRemembered() throws IOException {
    edit("4c'");
    choose("Larger Text");
    assertThat(Fx.get(services.preferences().of(Preference.EDITOR_FONT_SIZE)::get)).isEqualTo(15);
    assertThat(Fx.get(area()::getStyle)).contains("15.0px");
  }

  @Test
  void anyRunOfEditsUnderHighlightsIsUndoneToTheStart() throws IOException {
    String original = "4(c'd)\n[ef] x\n\n(g\na)\n".repeat(3);
    edit(original);
    CodeArea area = area();
    Random random = new Random(3);
    List<String> pieces = List.of("", "", "(", ")", "\n", "\n\n(c)\n", "=lyrics\n", "\r\n", "𝄞");
    for (int step = 0; step < 80; step++) {
      Fx.run(
          () -> {
            SourceFile file = new SourceFile(folder.resolve("piece.ld"), area.getText());
            int one = random.nextInt(area.getLength() + 1);
            int other = Math.min(area.getLength(), one + random.nextInt(9));
            services.workspace().playing().set(List.of(file.span(one, other)));
            area.selectRange(other, one);
            area.replaceSelection(pieces.get(random.nextInt(pieces.size())));
            area.moveTo(area.getText().indexOf(')') + 1);
            area.layout();
          });
      awaitText(Fx.get(area::getText));
    }
    undoAll();
    awaitText(original);
  }

  private void undoAll() {
    while (Fx.get(() -> services.documents().history().canUndo().getValue())) {
      choose("Undo");
    }
  }

  private void awaitCaret(String name, int offset) {
    Fx.await(
        name + " at " + offset,
        () ->
            services.documents().active().get().orElseThrow().name().equals(name)
                && services.documents().caret().getValue().position() == offset);
  }

  private static void awaitPopup() {
    Fx.await("suggestions", () -> Window.getWindows().stream().anyMatch(Popup.class::isInstance));
  }

  private void awaitBoxes(String selector, int count) {
    Fx.await(
        count + " of " + selector,
        () ->
            stage.getScene().getRoot().lookupAll(selector).stream()
                    .filter((Node box) -> box instanceof Path path && !path.getElements().isEmpty())
                    .count()
                == count);
  }

  private static String hoverAt(CodeArea area, int offset) {
    return Fx.get(
        () -> {
          area.fireEvent(MouseOverTextEvent.beginAt(area.localToScreen(0, 0), offset));
          return Window.getWindows().stream()
              .filter(Tooltip.class::isInstance)
              .map(tip -> ((Tooltip) tip).getText())
              .findFirst()
              .orElse("");
        });
  }
}
