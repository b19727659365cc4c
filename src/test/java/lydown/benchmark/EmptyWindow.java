package lydown.benchmark;

import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that a JavaFX program can do: a window of one colour. */
public final class EmptyWindow {
  private EmptyWindow() {}

  /** Takes the colour, then x, y, width and height. */
  public static void main(String[] arguments) {
    Platform.startup(
        () -> {
          Stage stage = new Stage();
          stage.setScene(new Scene(new Group(), Color.web(arguments[0])));
          stage.setX(Double.parseDouble(arguments[1]));
          stage.setY(Double.parseDouble(arguments[2]));
          stage.setWidth(Double.parseDouble(arguments[3]));
          stage.setHeight(Double.parseDouble(arguments[4]));
          stage.show();
        });
  }
}
