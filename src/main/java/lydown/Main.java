package lydown;

import java.nio.file.Path;
import java.util.List;
import lydown.cli.Cli;
import lydown.cli.Console;

/** Starts the command line, which opens the window when it is asked to. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new Cli(Console.system(), Main::openWindow).run(List.of(arguments)));
  }

  private static void openWindow(List<Path> paths) {
    throw new UnsupportedOperationException("no window for " + paths);
  }
}
