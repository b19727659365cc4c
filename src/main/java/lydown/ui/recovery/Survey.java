package lydown.ui.recovery;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The times and sizes of a work's files. Comparing surveys sees through symbolic links and on
 * network drives, where the system sends no events.
 */
record Survey(Map<Path, Stamp> stamps) {
  private static final int MOST_ENTRIES = 20_000;
  private static final Pattern MATTERS =
      Pattern.compile("(?i)[^.].*\\.(ld|lydown|ly|ily|ely)|Lypadfile");

  record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  static Survey of(Path work, Collection<Path> openFiles) {
    Map<Path, Stamp> stamps = new HashMap<>();
    collect(work, 2, stamps, MOST_ENTRIES);
    openFiles.forEach(file -> stamp(file, stamps));
    return new Survey(stamps);
  }

  Optional<Stamp> stampOf(Path file) {
    return Optional.ofNullable(stamps.get(file));
  }

  /** Returns how many more entries may be looked at. */
  private static int collect(Path path, int depth, Map<Path, Stamp> stamps, int allowance) {
    String name = String.valueOf(path.getFileName());
    int left = allowance - 1;
    if (MATTERS.matcher(name).matches()) {
      stamp(path, stamps);
    } else if ((depth == 2 || (depth == 1 && !name.startsWith("."))) && Files.isDirectory(path)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        for (Path entry : entries) {
          if (left <= 0) {
            break;
          }
          left = collect(entry, depth - 1, stamps, left);
        }
      } catch (IOException | DirectoryIteratorException unreadable) {
        return left;
      }
    }
    return left;
  }

  private static void stamp(Path file, Map<Path, Stamp> stamps) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      stamps.put(file, new Stamp(found.lastModifiedTime(), found.size(), found.fileKey()));
    } catch (IOException gone) {
      stamps.remove(file);
    }
  }
}
