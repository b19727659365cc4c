package lydown.packages.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import lydown.host.OperatingSystem;
import lydown.packages.spec.PackageException;
import org.jspecify.annotations.Nullable;

/**
 * Writes the entries of an archive or a git tree, and refuses any that would lead out of the
 * folder. Links are made last, so that nothing is ever written through one.
 */
public final class ConfinedFolder {
  /** LilyPond unpacks to under a tenth of this. */
  private static final long MOST_BYTES = 2L << 30;

  private final Path root;
  private final String prefix;
  private final OperatingSystem system;
  private final Map<Path, Path> links = new LinkedHashMap<>();
  private long written;

  /** {@code prefix} is taken off the front of the entries' names. */
  public ConfinedFolder(Path root, String prefix, OperatingSystem system) throws IOException {
    this.system = system;
    this.prefix = prefix;
    this.root = Files.createDirectories(root).toRealPath();
  }

  public void folder(String name) throws IOException, PackageException {
    Files.createDirectories(entry(name));
  }

  public void file(String name, InputStream content, boolean executable)
      throws IOException, PackageException {
    Path file = entry(name);
    if (file.equals(root)) {
      throw refused(name);
    }
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
        PackageException.stopIfCancelled();
        written += count;
        if (written > MOST_BYTES) {
          throw new PackageException("The download was refused: it unpacks to more than 2 GB");
        }
        out.write(buffer, 0, count);
      }
    }
    if (executable) {
      file.toFile().setExecutable(true, false);
    }
  }

  /** Gives a file the time that it has in the archive. */
  public void date(String name, @Nullable FileTime changed) throws IOException, PackageException {
    if (changed != null) {
      Files.setLastModifiedTime(entry(name), changed);
    }
  }

  /** A hard link, whose target is named from the root. */
  public void copy(String name, String original) throws IOException, PackageException {
    Path source = entry(original);
    try (InputStream content = Files.newInputStream(source)) {
      file(name, content, Files.isExecutable(source));
    }
    date(name, Files.getLastModifiedTime(source));
  }

  /** A symbolic link, whose target is named from the link's folder. */
  public void link(String name, String target) throws PackageException {
    Path link = entry(name);
    if (link.equals(root)) {
      throw refused(name);
    }
    links.put(link, inside(Objects.requireNonNull(link.getParent()), target));
  }

  /** Makes the links. Each is made without detours, so no chain of them can climb out. */
  public void finish() throws IOException, PackageException {
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      Path folder = Objects.requireNonNull(link.getKey().getParent());
      for (Path above = folder; above != null && !above.equals(root); above = above.getParent()) {
        if (Files.isSymbolicLink(above)) {
          throw refused(root.relativize(link.getKey()).toString());
        }
      }
      Files.createDirectories(folder);
      if (system != OperatingSystem.WINDOWS) {
        Files.createSymbolicLink(link.getKey(), folder.relativize(link.getValue()));
      } else if (Files.isRegularFile(link.getValue())) {
        // Windows lets only administrators make links.
        Files.copy(link.getValue(), link.getKey());
      }
    }
  }

  private Path entry(String name) throws PackageException {
    return inside(root, name.replaceFirst("^(\\./)?" + Pattern.quote(prefix), ""));
  }

  private Path inside(Path from, String name) throws PackageException {
    try {
      Path path = from.resolve(name).normalize();
      if (name.contains("\\") || Path.of(name).getRoot() != null || !path.startsWith(root)) {
        throw refused(name);
      }
      return path;
    } catch (InvalidPathException invalid) {
      throw refused(name);
    }
  }

  private static PackageException refused(String name) {
    return new PackageException(
        "The download was refused: '"
            + name.replaceAll("\\p{Cntrl}", "?")
            + "' leads outside its folder");
  }
}
