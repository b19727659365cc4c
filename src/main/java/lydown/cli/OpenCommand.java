package lydown.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.WorkPath;
import lydown.host.OperatingSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Open the window, on a file or a work's folder.",
    footer = {"  lydown", "  lydown open cantata"})
final class OpenCommand implements Callable<Integer> {
  private final Console console;
  private final Window window;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A lydown file, or a work's folder.")
  @Nullable String typed;

  OpenCommand(Console console, Window window) {
    this.console = console;
    this.window = window;
  }

  @Override
  public Integer call() throws Failure {
    Optional<Path> path =
        typed == null ? Optional.empty() : Optional.of(WorkPath.find(console, typed));
    if (OperatingSystem.current() == OperatingSystem.LINUX
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getProperty("glass.platform") == null) {
      throw Failure.fault(
          "there is no display to open the window on; 'lydown --help' lists what works without");
    }
    return window.open(path);
  }
}
