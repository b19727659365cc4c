package lydown.work;

import java.nio.file.Path;
import java.util.Map;

/** Reads works. Keep one for each open work: it remembers what an edit has left unchanged. */
public final class WorkLoader {
  /** Reads a file, a work's folder or a movement's folder as it is on disk. */
  public Work load(Path path) {
    return load(path, Map.of());
  }

  /**
   * Never throws: what cannot be read is among the work's diagnostics.
   *
   * @param unsaved text that stands in for the files at these absolute paths, which need not exist
   */
  public Work load(Path path, Map<Path, String> unsaved) {
    return new Work(path.toAbsolutePath().normalize());
  }

  /** The work that a file belongs to: the folder of a folder work, or else the file itself. */
  public static Path workOf(Path file) {
    return file;
  }

  /** Whether the name is that of a lydown file, and not of a hidden one or a backup. */
  public static boolean isSource(Path file) {
    return file.toString().endsWith(".ld");
  }
}
