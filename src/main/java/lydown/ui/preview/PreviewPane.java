package lydown.ui.preview;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lydown.preview.live.Leaves;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;

/** The right of the window: the edited bars, and under them the selectors and the pages. */
final class PreviewPane extends BorderPane {
  private static final double LEAST_BARS_HEIGHT = 90;

  PreviewPane(
      SelectorViewModel selector,
      ObservableValue<Leaves> leaves,
      PagesView pages,
      Notice notice,
      List<Action> tools) {
    setId("preview");
    getStyleClass().add("preview");
    ComboBox<Subject> subject = choice("Score or part", selector.subjects(), selector.subject());
    subject.setId("preview-subject");
    ComboBox<PreviewExtent> scope =
        choice(
            "Movements",
            FXCollections.observableArrayList(PreviewExtent.values()),
            selector.scope());
    scope.setId("preview-scope");

    Label position = new Label();
    position
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> positionOf(pages, leaves.getValue().pages().size()),
                pages.pageNumber(),
                pages.factor(),
                leaves));
    position.getStyleClass().add("position");
    position.setMinWidth(0);
    position.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(position, Priority.ALWAYS);

    HBox bar = new HBox(subject, position);
    selector
        .severalMovements()
        .subscribe(
            several -> {
              bar.getChildren().remove(scope);
              if (several) {
                bar.getChildren().add(1, scope);
              }
            });
    for (Action tool : tools) {
      Node button = ActionControls.iconButton(tool);
      button.getStyleClass().add(Styles.SMALL);
      bar.getChildren().add(button);
    }
    bar.getStyleClass().add("preview-tools");
    StackPane stack = new StackPane(pages, notice);
    stack.setMinSize(0, 0);
    VBox.setVgrow(stack, Priority.ALWAYS);
    VBox below = new VBox(bar, stack);
    below.setMinSize(0, 0);
    setCenter(below);
    setMinSize(0, 0);
  }

  /** Puts the edited bars on top, with a grip to set their height in pixels. */
  void addBars(BarsPane bars, ObservableValue<Boolean> shown, Property<Double> height) {
    Region grip = new Region();
    grip.getStyleClass().add("grip");
    grip.setOnMouseDragged(
        event -> {
          double y = sceneToLocal(event.getSceneX(), event.getSceneY()).getY();
          bars.setPrefHeight(Math.max(LEAST_BARS_HEIGHT, Math.min(y, getHeight() * 0.8)));
        });
    grip.setOnMouseReleased(event -> height.setValue(bars.getPrefHeight()));
    bars.setPrefHeight(Math.max(LEAST_BARS_HEIGHT, height.getValue()));
    VBox top = new VBox(bars, grip);
    topProperty().bind(shown.map(visible -> visible ? top : null));
  }

  private static <T> ComboBox<T> choice(String name, ObservableList<T> items, Property<T> value) {
    ComboBox<T> box = new ComboBox<>(items);
    box.valueProperty().bindBidirectional(value);
    box.setAccessibleText(name);
    box.setVisibleRowCount(20);
    box.getStyleClass().add(Styles.SMALL);
    return box;
  }

  private static String positionOf(PagesView pages, int count) {
    long percent = Math.round(100 * pages.factor().getValue().doubleValue());
    return count == 0
        ? ""
        : pages.pageNumber().getValue() + " / " + count + "  ·  " + percent + "%";
  }
}
