package lydown.packages.lilypond;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lydown.host.OperatingSystem;

/** The folders where a LilyPond that we did not install may be. */
public final class SystemPlaces {
  private SystemPlaces() {}

  /** The PATH, then the usual install places, since the desktop gives an app a short PATH. */
  public static List<Path> of(OperatingSystem system, Map<String, String> environment, Path home) {
    List<Path> folders = new ArrayList<>(searchPath(environment));
    List<Path> unpacked = new ArrayList<>(List.of(home));
    if (system == OperatingSystem.WINDOWS) {
      Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
          .filter(environment::containsKey)
          .forEach(name -> unpacked.add(Path.of(environment.get(name))));
      unpacked.add(home.getRoot());
    } else {
      Stream.of("/usr/local", "/usr", "/opt/homebrew", "/opt/local", "/snap")
          .forEach(prefix -> folders.add(Path.of(prefix, "bin")));
      folders.addAll(List.of(home.resolve(".local/bin"), home.resolve("bin")));
      unpacked.addAll(
          List.of(Path.of("/opt"), Path.of("/Applications"), home.resolve("Applications")));
    }
    unpacked.forEach(parent -> folders.addAll(unpackedIn(parent)));
    return folders;
  }

  /**
   * The absolute folders of the PATH; a relative one would run a program out of a work's folder.
   */
  public static List<Path> searchPath(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    List<Path> folders = new ArrayList<>();
    for (String entry : path.split(File.pathSeparator, -1)) {
      try {
        folders.add(Path.of(entry));
      } catch (InvalidPathException ignored) {
        // The rest of the PATH is still good.
      }
    }
    return folders.stream().filter(Path::isAbsolute).toList();
  }

  private static List<Path> unpackedIn(Path parent) {
    List<Path> folders = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(parent, "[Ll]ily[Pp]ond*")) {
      found.forEach(folder -> folders.add(folder.resolve("bin")));
    } catch (IOException noSuchPlace) {
      return List.of();
    }
    folders.sort(Comparator.reverseOrder());
    return folders;
  }
}
