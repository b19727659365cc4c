package lydown.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import org.kordamp.ikonli.material2.Material2AL;

/** A place that shows one of several panels, or none. */
final class Dock extends BorderPane {
  private final ObjectProperty<String> shown;
  private final Label heading = new Label();
  private final Map<String, Supplier<Node>> makers = new LinkedHashMap<>();
  private final Map<String, Node> made = new LinkedHashMap<>();
  private final Map<String, BooleanProperty> ticks = new LinkedHashMap<>();

  /** The property holds the title of the panel in view, or nothing. */
  Dock(ObjectProperty<String> shown) {
    this.shown = shown;
    getStyleClass().add("dock");
    heading.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(heading, Priority.ALWAYS);
    Node hide =
        ActionControls.iconButton(
            Action.of("Hide Panel", () -> shown.set("")).icon(Material2AL.CLOSE));
    hide.getStyleClass().add(Styles.SMALL);
    HBox header = new HBox(heading, hide);
    header.getStyleClass().add("dock-header");
    setTop(header);
    shown.addListener((observed, before, title) -> refresh());
  }

  /** The action that shows and hides the new panel. */
  Action add(String title, Supplier<Node> content) {
    makers.put(title, content);
    BooleanProperty tick = new SimpleBooleanProperty(shown.get().equals(title));
    tick.addListener(
        (observed, before, on) -> {
          if (on != shown.get().equals(title)) {
            if (on) {
              show(title);
            } else {
              shown.set("");
            }
          }
        });
    ticks.put(title, tick);
    return Action.toggle(title, tick);
  }

  void show(String title) {
    shown.set(title);
    Focus.moveInto(getCenter());
  }

  /** What happens when the user puts the panel away or presses Escape in it. */
  void onLeave(Runnable leave) {
    shown.subscribe(
        (before, title) -> {
          if (title.isEmpty()) {
            leave.run();
          }
        });
    // A filter, since trees and lists swallow the key.
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            leave.run();
          }
        });
  }

  ObservableValue<Boolean> isOpen() {
    return shown.map(makers::containsKey);
  }

  void refresh() {
    String title = shown.get();
    Supplier<Node> maker = makers.get(title);
    heading.setText(title);
    setCenter(maker == null ? null : made.computeIfAbsent(title, missing -> maker.get()));
    ticks.forEach((name, tick) -> tick.set(name.equals(title)));
  }
}
