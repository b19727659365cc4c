package lydown.ui.frame;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/** Moves the keyboard's focus between the window's panels. */
public final class Focus {
  private Focus() {}

  /** Prefers the panel's content (a tree, a text, a page) to the buttons around it. */
  static void moveInto(@Nullable Node panel) {
    if (panel != null && panel.getScene() != null) {
      // Controls get their children only with their skins.
      panel.getScene().getRoot().applyCss();
      List<Node> targets = targets(panel).toList();
      targets.stream()
          .filter(
              node ->
                  !(node instanceof ButtonBase
                      || node instanceof ComboBoxBase
                      || node instanceof TabPane))
          .findFirst()
          .or(() -> targets.stream().findFirst())
          .ifPresent(Node::requestFocus);
    }
  }

  /** A dialog opens with the focus on its first button, where Enter would cancel it. */
  public static void moveIntoContent(DialogPane pane) {
    if (pane.getScene() == null) {
      return; // It was closed again at once.
    }
    Node content = pane.getContent();
    Node owner = pane.getScene().getFocusOwner();
    boolean onButton =
        pane.getButtonTypes().stream()
            .map(pane::lookupButton)
            .anyMatch(button -> button.equals(owner));
    if (content != null && (owner == null || onButton)) {
      targets(content).findFirst().ifPresent(Node::requestFocus);
    }
  }

  /** Goes to the panel after or before the one that has the focus. */
  static void step(List<Node> panels, int direction, FocusRing ring) {
    List<Node> shown =
        panels.stream()
            .filter(panel -> panel.getScene() != null && targets(panel).findAny().isPresent())
            .toList();
    if (!shown.isEmpty()) {
      Optional<Node> current =
          Stream.iterate(shown.get(0).getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
              .filter(shown::contains)
              .findFirst();
      int next = current.map(panel -> shown.indexOf(panel) + direction).orElse(0);
      Node panel = shown.get(Math.floorMod(next, shown.size()));
      moveInto(panel);
      ring.surround(panel);
    }
  }

  private static Stream<Node> targets(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return Stream.empty();
    }
    Stream<Node> inner =
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(Focus::targets)
            : Stream.empty();
    return node.isFocusTraversable() ? Stream.concat(Stream.of(node), inner) : inner;
  }
}
