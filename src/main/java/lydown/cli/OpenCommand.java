package lydown.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lydown.host.OperatingSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Open the window, on a file or a work's folder.",
    footer = {"  lydown", "  lydown open cantata"})
final class OpenCommand implements Callable<Integer> {
  private final Console console;
  private final Window window;

  @Parameters(paramLabel = "PATH", description = "A lydown file, or a work's folder.")
  List<String> typed = new ArrayList<>();

  OpenCommand(Console console, Window window) {
    this.console = console;
    this.window = window;
  }

  @Override
  public Integer call() throws Failure {
    List<Path> paths = new ArrayList<>();
    for (String path : typed) {
      paths.add(WorkPath.find(console, path));
    }
    if (OperatingSystem.current() == OperatingSystem.LINUX
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getProperty("glass.platform") == null) {
      throw Failure.fault(
          "there is no display to open the window on; 'lydown --help' lists what works without");
    }
    window.open(paths);
    return 0;
  }
}
