package lydown.ui.frame;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** An outline around the panel that the keyboard has gone to, for as long as it stays there. */
final class FocusRing extends Region {
  private Subscription following = Subscription.EMPTY;

  FocusRing() {
    getStyleClass().add("focus-ring");
    setManaged(false);
    setMouseTransparent(true);
    setVisible(false);
    setViewOrder(-1);
  }

  void surround(Node panel) {
    following.unsubscribe();
    setVisible(panel.getScene().equals(getScene()));
    place(panel);
    following =
        Subscription.combine(
            panel.layoutBoundsProperty().subscribe(bounds -> place(panel)),
            panel.localToSceneTransformProperty().subscribe(transform -> place(panel)),
            // Unlike focusWithin, the owner is also known while another window is in front.
            panel
                .getScene()
                .focusOwnerProperty()
                .subscribe((before, owner) -> setVisible(isVisible() && holds(panel, owner))));
  }

  private static boolean holds(Node panel, @Nullable Node node) {
    return node != null && (node.equals(panel) || holds(panel, node.getParent()));
  }

  private void place(Node panel) {
    Bounds bounds = panel.localToScene(panel.getLayoutBounds());
    resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
  }
}
