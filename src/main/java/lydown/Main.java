package lydown;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.cli.Cli;
import lydown.cli.console.Console;
import lydown.ui.Launcher;

/** Starts the command line, which opens the window when it is asked to. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new Cli(Console.system(), Main::openWindow).run(List.of(arguments)));
  }

  /** A reference to the launcher's own method would load it, and JavaFX with it, at once. */
  private static int openWindow(Optional<Path> path) {
    return Launcher.open(path);
  }
}
