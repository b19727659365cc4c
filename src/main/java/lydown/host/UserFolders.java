package lydown.host;

import dev.dirs.ProjectDirectories;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where the product stores things for a user. The folders may not exist yet.
 *
 * @param config preferences
 * @param data what must not be lost: packages, LilyPond versions, recovery files
 * @param cache what can be made again
 */
public record UserFolders(Path config, Path data, Path cache) {
  /** All under {@code LYDOWN_HOME} if that is set, else where the system expects them. */
  public static UserFolders current() {
    return of(OperatingSystem.current(), System.getenv());
  }

  static UserFolders of(OperatingSystem system, Map<String, String> environment) {
    String home = environment.get("LYDOWN_HOME");
    if (home != null && !home.isBlank()) {
      return under(Path.of(home).toAbsolutePath());
    }
    if (system == OperatingSystem.WINDOWS) {
      // The library asks PowerShell, which is slow and which many machines forbid.
      String local = environment.getOrDefault("LOCALAPPDATA", System.getProperty("user.home"));
      return under(Path.of(local, "lydown"));
    }
    ProjectDirectories usual = ProjectDirectories.fromPath("lydown");
    return new UserFolders(
        Path.of(usual.configDir), Path.of(usual.dataDir), Path.of(usual.cacheDir));
  }

  public static UserFolders under(Path home) {
    return new UserFolders(home, home, home.resolve("cache"));
  }
}
