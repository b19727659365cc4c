package lydown.ui.session;

import java.nio.file.Path;

/** How a work that was open before is named in lists. */
public record RecentWork(Path path) {
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** The folder that it lies in. */
  public String location() {
    return ShortPath.of(path.resolveSibling(""));
  }

  String label() {
    return name() + "  (" + location() + ")";
  }
}
