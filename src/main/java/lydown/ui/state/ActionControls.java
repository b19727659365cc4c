package lydown.ui.state;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;

/** Menu items and buttons that run an {@link Action} and follow its state. */
public final class ActionControls {
  private ActionControls() {}

  public static MenuItem menuItem(Action action) {
    MenuItem item;
    if (action.selected().isPresent()) {
      CheckMenuItem ticked = new CheckMenuItem();
      ticked.selectedProperty().bindBidirectional(action.selected().get());
      item = ticked;
    } else {
      item = new MenuItem();
      item.setOnAction(event -> action.run());
    }
    item.setMnemonicParsing(false);
    item.setText(action.text());
    item.disableProperty().bind(action.enabled().map(enabled -> !enabled));
    action.shortcut().ifPresent(item::setAccelerator);
    return item;
  }

  /** A flat button that shows only the icon, with a tooltip and an accessible name. */
  public static ButtonBase iconButton(Action action) {
    ButtonBase button = button(action);
    button.setText(null);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    return button;
  }

  /** A button with the text, and the icon if there is one. */
  public static ButtonBase button(Action action) {
    ButtonBase button;
    if (action.selected().isPresent()) {
      ToggleButton toggle = new ToggleButton();
      toggle.selectedProperty().bindBidirectional(action.selected().get());
      button = toggle;
    } else {
      button = new Button();
      button.setOnAction(event -> action.run());
    }
    String name = action.text().replace("…", "");
    String keys = action.shortcut().map(key -> " (" + key.getDisplayText() + ")").orElse("");
    button.setMnemonicParsing(false);
    button.setText(action.text());
    button.setAccessibleText(name);

    button.disableProperty().bind(action.enabled().map(enabled -> !enabled));
    // Tooltips and icons are slow to make, so each waits until it can be seen.
    button.setAccessibleHelp(name + keys);
    button
        .hoverProperty()
        .addListener(
            (observed, before, hovering) -> {
              if (button.getTooltip() == null) {
                button.setTooltip(new Tooltip(name + keys));
              }
            });
    ObservableValue<Scene> scene = button.sceneProperty();
    action
        .icon()
        .ifPresent(icon -> button.graphicProperty().bind(scene.map(shown -> new FontIcon(icon))));
    return button;
  }
}
