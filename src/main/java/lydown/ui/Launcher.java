package lydown.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javafx.application.Application;

/** The way into the window, and the main class of the desktop launcher. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) {
    System.exit(open(Arrays.stream(arguments).findFirst().map(Path::of)));
  }

  /**
   * Shows the window, on a file or folder if one is given, and returns the exit code at its end.
   */
  public static int open(Optional<Path> path) {
    Application.launch(
        StudioApplication.class, path.stream().map(Path::toString).toArray(String[]::new));
    return 0;
  }
}
