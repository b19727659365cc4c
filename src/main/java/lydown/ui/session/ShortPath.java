package lydown.ui.session;

import java.nio.file.Path;

/** Paths as people write them. */
public final class ShortPath {
  private ShortPath() {}

  /** With {@code ~} for the user's home. */
  public static String of(Path path) {
    Path home = Path.of(System.getProperty("user.home"));
    return (path.startsWith(home) ? Path.of("~").resolve(home.relativize(path)) : path).toString();
  }
}
