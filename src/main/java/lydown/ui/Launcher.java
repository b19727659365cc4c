package lydown.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import lydown.host.UserFolders;
import lydown.ui.launch.SingleInstance;

/** The way into the window, and the main class of the desktop launcher. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) {
    System.exit(open(Arrays.stream(arguments).findFirst().map(Path::of)));
  }

  /** Shows the file or folder, in the running window if there is one, and returns the exit code. */
  public static int open(Optional<Path> path) {
    UserFolders folders = UserFolders.current();
    try (SingleInstance instance =
        new SingleInstance(folders.cache(), System.getenv().getOrDefault("DISPLAY", ""))) {
      return instance.handOver(path) ? 0 : new StudioProcess(folders, instance).run(path);
    }
  }
}
