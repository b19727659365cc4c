package lydown.ui.state;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import lydown.host.OperatingSystem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** Something the user can ask for. {@link ActionControls} makes menu items and buttons of it. */
public final class Action {
  private final String text;
  private final Runnable effect;
  private final @Nullable Property<Boolean> selected;
  private final BooleanProperty enabled = new SimpleBooleanProperty(true);
  private @Nullable Ikon icon;
  private @Nullable KeyCombination shortcut;

  private Action(String text, Runnable effect, @Nullable Property<Boolean> selected) {
    this.text = text;
    this.effect = effect;
    this.selected = selected;
  }

  /** The text is in Title Case, and ends in "…" if the action asks something first. */
  public static Action of(String text, Runnable effect) {
    return new Action(text, effect, null);
  }

  /** An action that turns something on and off, shown with a tick or as a pressed button. */
  public static Action toggle(String text, Property<Boolean> state) {
    return new Action(text, () -> state.setValue(!state.getValue()), state);
  }

  public Action icon(Ikon icon) {
    this.icon = icon;
    return this;
  }

  public Optional<Ikon> icon() {
    return Optional.ofNullable(icon);
  }

  /**
   * Takes keys as {@link KeyCombination#valueOf} does: "Shortcut+Shift+S". See {@link SystemKeys}.
   */
  public Action shortcut(String keys) {
    shortcut = SystemKeys.on(OperatingSystem.current(), KeyCombination.valueOf(keys));
    return this;
  }

  public Optional<KeyCombination> shortcut() {
    return Optional.ofNullable(shortcut);
  }

  public Action enabledWhen(ObservableValue<Boolean> condition) {
    enabled.bind(condition);
    return this;
  }

  public String text() {
    return text;
  }

  public ObservableValue<Boolean> enabled() {
    return enabled;
  }

  public Optional<Property<Boolean>> selected() {
    return Optional.ofNullable(selected);
  }

  public void run() {
    if (enabled.get()) {
      effect.run();
    }
  }
}
