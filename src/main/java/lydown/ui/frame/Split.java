package lydown.ui.frame;

import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** Two panes with a divider that stays where the user last dragged it. */
final class Split extends SplitPane {
  private final ObjectProperty<Double> position;

  Split(Orientation orientation, ObjectProperty<Double> position, Node first, Node second) {
    super(first, second);
    this.position = position;
    setOrientation(orientation);
    // Laying out at a passing size moves the divider too, so only a drag is remembered.
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (!getDividers().isEmpty()
              && event.getTarget() instanceof Node node
              && node.getParent() == this) {
            position.set(getDividerPositions()[0]);
          }
        });
    orientationProperty()
        .flatMap(now -> now == Orientation.HORIZONTAL ? widthProperty() : heightProperty())
        .addListener((observed, before, size) -> Platform.runLater(this::placeDivider));
    placeDivider();
  }

  /** Takes one of the two panes out while the condition is false. */
  void showWhen(Node pane, ObservableValue<Boolean> condition) {
    int index = getItems().indexOf(pane);
    condition.subscribe(
        shown -> {
          if (!shown) {
            getItems().remove(pane);
          } else if (!getItems().contains(pane)) {
            getItems().add(index, pane);
            placeDivider();
          }
        });
  }

  private void placeDivider() {
    setDividerPositions(Math.max(0.05, Math.min(0.95, position.get())));
  }
}
