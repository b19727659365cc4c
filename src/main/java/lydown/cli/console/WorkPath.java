package lydown.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lydown.text.Spelling;
import lydown.work.WorkLoader;

/** Finds the file or folder that a PATH argument means. */
public final class WorkPath {
  private static final int MOST_NEIGHBOURS = 2000;

  private WorkPath() {}

  /** The path may leave off {@code .ld}. */
  public static Path find(Console console, String typed) throws Failure {
    return find(console, typed, List.of("", ".ld", ".lydown"));
  }

  /** The first that exists, of the path with each of these endings. */
  public static Path find(Console console, String typed, List<String> endings) throws Failure {
    for (String ending : endings) {
      Path path = console.resolve(typed + ending);
      if (Files.exists(path)) {
        return path;
      }
    }
    Path path = console.resolve(typed);
    List<String> known = new ArrayList<>(neighbours(path));
    Stream.of(Subcommand.values()).map(Subcommand::word).forEach(known::add);
    known.remove(typed);
    throw Failure.wrongCall(
        "there is no file or folder '"
            + typed
            + "'"
            + Spelling.suggestion(String.valueOf(path.getFileName()), known));
  }

  private static List<String> neighbours(Path path) {
    Path folder = path.getParent();
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .limit(MOST_NEIGHBOURS)
          .filter(entry -> WorkLoader.isSource(entry) || Files.isDirectory(entry))
          .map(entry -> entry.getFileName().toString())
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
