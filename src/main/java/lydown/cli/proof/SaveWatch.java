package lydown.cli.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import lydown.work.WorkLoader;

/**
 * Waits for a work's files to be saved. It looks at them rather than listening to the system, which
 * works for editors that save by renaming, through links, and on network disks.
 */
final class SaveWatch {
  private static final int PAUSE_MILLIS = 120;
  private static final int SETTLING_MILLIS = 40;
  private static final int MOST_ENTRIES = 5000;

  private final Path root;
  private Map<Path, String> known;

  /** Saves count from now on. */
  SaveWatch(Path root) {
    this.root = root;
    this.known = look();
  }

  /** Returns when something has changed and the editor seems to have finished writing. */
  void await() throws InterruptedException {
    Map<Path, String> seen = known;
    while (seen.equals(known)) {
      Thread.sleep(PAUSE_MILLIS);
      seen = look();
    }
    while (!seen.equals(known)) {
      // A file that has vanished is most likely about to be renamed into place.
      boolean vanished = !seen.keySet().containsAll(known.keySet());
      known = seen;
      Thread.sleep(vanished ? 4 * PAUSE_MILLIS : SETTLING_MILLIS);
      seen = look();
    }
  }

  private Map<Path, String> look() {
    Map<Path, String> stamps = new HashMap<>();
    entries(root)
        .flatMap(entry -> entry.equals(root) ? Stream.of(entry) : entries(entry))
        .limit(MOST_ENTRIES)
        .filter(file -> file.equals(root) || WorkLoader.isSource(file))
        .forEach(file -> stamp(file, stamps));
    return stamps;
  }

  /** What is in a folder; a file stands for itself. */
  private Stream<Path> entries(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .limit(MOST_ENTRIES)
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .toList()
          .stream();
    } catch (IOException | UncheckedIOException gone) {
      return Stream.empty();
    }
  }

  private static void stamp(Path file, Map<Path, String> stamps) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      stamps.put(file, now.lastModifiedTime() + " " + now.size() + " " + now.fileKey());
    } catch (IOException gone) {
      stamps.remove(file);
    }
  }
}
