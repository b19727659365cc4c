package lydown.ui.frame;

import java.util.Arrays;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;

/** Puts the window where it was last, if that is still on a screen. */
public final class Placement {

  private final Stage stage;
  private final ObjectProperty<Optional<Rectangle2D>> bounds;
  private final ObjectProperty<Boolean> maximized;

  /** The name tells this window's preferences from another's. */
  public Placement(Stage stage, String name, Preferences preferences) {
    this.stage = stage;
    this.bounds =
        preferences.of(
            new Preference<>(
                name + "-bounds", Optional.empty(), Placement::parse, Placement::format));
    this.maximized = preferences.of(Preference.flag(name + "-maximized", false));
  }

  public void restore() {
    Rectangle2D place = bounds.get().filter(Placement::reachable).orElseGet(Placement::centred);
    stage.setX(place.getMinX());
    stage.setY(place.getMinY());
    stage.setWidth(place.getWidth());
    stage.setHeight(place.getHeight());
    FirstSize.hold(
        stage, new Dimension2D(place.getWidth(), place.getHeight()), new Dimension2D(720, 440));
    stage.setMaximized(maximized.get());
  }

  public void remember() {
    maximized.set(stage.isMaximized());
    if (!stage.isMaximized() && !stage.isIconified() && !stage.isFullScreen()) {
      bounds.set(
          Optional.of(
              new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())));
    }
  }

  /** Whether there is some of the title bar to grab. */
  private static boolean reachable(Rectangle2D place) {
    return !Screen.getScreensForRectangle(
            place.getMinX() + 80, place.getMinY() + 10, Math.max(1, place.getWidth() - 160), 10)
        .isEmpty();
  }

  private static Rectangle2D centred() {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = Math.min(1520, screen.getWidth());
    double height = Math.min(940, screen.getHeight());
    return new Rectangle2D(
        screen.getMinX() + (screen.getWidth() - width) / 2,
        screen.getMinY() + (screen.getHeight() - height) / 2,
        width,
        height);
  }

  private static Optional<Rectangle2D> parse(String text) {
    double[] numbers =
        Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    return numbers.length == 4
        ? Optional.of(new Rectangle2D(numbers[0], numbers[1], numbers[2], numbers[3]))
        : Optional.empty();
  }

  private static String format(Optional<Rectangle2D> place) {
    return place
        .map(at -> at.getMinX() + " " + at.getMinY() + " " + at.getWidth() + " " + at.getHeight())
        .orElse("");
  }
}
