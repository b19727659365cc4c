package lydown.ui.session;

import java.nio.file.Path;

/** How a work that was open before is named in lists. */
public record RecentWork(Path path) {
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** The folder that it lies in, with {@code ~} for the user's home. */
  public String location() {
    Path home = Path.of(System.getProperty("user.home"));
    Path folder = path.resolveSibling("");
    return (folder.startsWith(home) ? Path.of("~").resolve(home.relativize(folder)) : folder)
        .toString();
  }

  String label() {
    return name() + "  (" + location() + ")";
  }
}
