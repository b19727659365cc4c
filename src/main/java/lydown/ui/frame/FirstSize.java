package lydown.ui.frame;

import javafx.animation.PauseTransition;
import javafx.geometry.Dimension2D;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Under some X11 window managers, a new resizable window shrinks to its least size. */
public final class FirstSize {
  private FirstSize() {}

  /** Call it just before the window is shown: its least size is held up until it has settled. */
  public static void hold(Stage stage, Dimension2D first, Dimension2D least) {
    setLeast(stage, first);
    PauseTransition settling = new PauseTransition(Duration.seconds(1));
    settling.setOnFinished(settled -> setLeast(stage, least));
    stage.showingProperty().subscribe(settling::playFromStart);
  }

  private static void setLeast(Stage stage, Dimension2D size) {
    stage.setMinWidth(size.getWidth());
    stage.setMinHeight(size.getHeight());
  }
}
