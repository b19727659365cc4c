package lydown.ui.editor;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import lydown.ui.state.Action;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;

/** The user's font for source text. */
public final class EditorFont {
  private static final double SMALLEST = 8;
  private static final double LARGEST = 48;

  private final ObjectProperty<String> family;
  private final ObjectProperty<Double> size;

  public EditorFont(Preferences preferences) {
    this.family = preferences.of(Preference.EDITOR_FONT);
    this.size = preferences.of(Preference.EDITOR_FONT_SIZE);
  }

  /** For a node's style property: no style sheet can know the user's choice. */
  public ObservableValue<String> style() {
    return Bindings.createStringBinding(
        () -> {
          String name = family.get().replaceAll("[\"\\\\;]", "");
          return "-fx-font-size: %spx; -fx-font-family: \"%s\";"
              .formatted(bounded(size.get()), name.isBlank() ? "Monospaced" : name);
        },
        family,
        size);
  }

  List<Action> actions() {
    return List.of(
        Action.of("Larger Text", () -> grow(1)).shortcut("Shortcut+Equals"),
        Action.of("Smaller Text", () -> grow(-1)).shortcut("Shortcut+Minus"),
        Action.of("Normal Text Size", () -> size.set(Preference.EDITOR_FONT_SIZE.fallback()))
            .shortcut("Shortcut+0"));
  }

  void grow(double pixels) {
    size.set(bounded(size.get() + pixels));
  }

  private static double bounded(double pixels) {
    return Math.max(SMALLEST, Math.min(LARGEST, pixels));
  }
}
