package lydown.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The whole window, as someone without a mouse or without sight meets it. */
class KeyboardTest extends WindowTest {
  @BeforeEach
  void openWork() throws IOException {
    open(file("duo.ld", "- part: violino\n4c''def\n- part: viola\n4cdef\n"));
  }

  @Test
  void noTwoCommandsShareAKey() {
    assertThat(
            menuItems().stream()
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull)
                .map(keys -> keys.getDisplayText()))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyControlHasAName() {
    for (String panel : List.of("Layout", "Mixer", "Problems", "Project")) {
      choose(panel);
      List<String> nameless =
          Fx.get(
              () -> {
                stage.getScene().getRoot().applyCss();
                return controls(stage.getScene().getRoot())
                    .filter(control -> !hasName(control))
                    .map(Node::toString)
                    .toList();
              });
      assertThat(nameless).as("beside the panel " + panel).isEmpty();
    }
  }

  @Test
  void f6GoesRoundThePanelsAndEscapeReturnsToTheText() {
    Fx.await("the editor's focus", () -> stage.getScene().getFocusOwner() instanceof CodeArea);
    Node text = Fx.get(stage.getScene()::getFocusOwner);

    hit(KeyCode.F6, true);
    Fx.await("the tree", () -> "project-tree".equals(stage.getScene().getFocusOwner().getId()));
    Node ring = Fx.get(() -> stage.getScene().lookup(".focus-ring"));
    Fx.await("the ring around it", ring::isVisible);
    hit(KeyCode.ESCAPE, false);
    Fx.await("the text", () -> text.equals(stage.getScene().getFocusOwner()) && !ring.isVisible());
    hit(KeyCode.F6, false);
    Fx.await(
        "the pages",
        () ->
            stage
                .getScene()
                .lookup("#preview")
                .lookupAll("*")
                .contains(stage.getScene().getFocusOwner()));
  }

  private void hit(KeyCode key, boolean shift) {
    Fx.run(
        () ->
            Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, false, false, false)));
  }

  private static Stream<Node> controls(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    Stream<Node> inner =
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(KeyboardTest::controls)
            : Stream.empty();
    return node instanceof Control && node.isFocusTraversable()
        ? Stream.concat(Stream.of(node), inner)
        : inner;
  }

  private static boolean hasName(Node control) {
    return control.getAccessibleText() != null
        || control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
        || (control instanceof Labeled labeled
            && labeled.getText() != null
            && !labeled.getText().isEmpty());
  }
}
