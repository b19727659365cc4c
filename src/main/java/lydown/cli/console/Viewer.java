package lydown.cli.console;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lydown.host.OperatingSystem;

/** Opens results with the system's program for them, or with the one in {@code LYDOWN_VIEWER}. */
public final class Viewer {
  private static final int MOST_WINDOWS = 4;
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  private final Console console;
  private final Set<Path> opened = ConcurrentHashMap.newKeySet();

  public Viewer(Console console) {
    this.console = console;
  }

  /** For a file that is written again and again: its viewer reloads it. */
  public void openOnce(Path file) {
    if (opened.add(file)) {
      open(List.of(file));
    }
  }

  /** Many files are shown as their folder. A viewer that will not start is only a warning. */
  public void open(List<Path> files) {
    for (Path file :
        files.size() <= MOST_WINDOWS ? files : List.of(files.get(0).resolveSibling(""))) {
      List<String> command = new ArrayList<>(program());
      command.add(file.toString());
      try {
        new ProcessBuilder(detached(command))
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start()
            .getOutputStream()
            .close();
      } catch (IOException missing) {
        console
            .err()
            .printf(
                "lydown: warning: cannot run '%s' to open %s; name a program in LYDOWN_VIEWER%n",
                command.get(0), console.show(file));
        return;
      }
    }
  }

  private static List<String> program() {
    List<String> chosen = Words.ofProgram(System.getenv().getOrDefault("LYDOWN_VIEWER", ""));
    if (!chosen.isEmpty()) {
      return chosen;
    }
    return switch (OperatingSystem.current()) {
      case LINUX -> List.of("xdg-open");
      case MAC -> List.of("open");
      case WINDOWS -> List.of("explorer.exe");
    };
  }

  /** Apart from our terminal, the viewer outlives a Ctrl-C that is meant for us. */
  private static List<String> detached(List<String> command) {
    boolean found =
        Files.isExecutable(SETSID)
            && Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(command.get(0))));
    List<String> whole = new ArrayList<>(command);
    if (found) {
      whole.add(0, SETSID.toString());
    }
    return whole;
  }
}
