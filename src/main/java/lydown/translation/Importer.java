package lydown.translation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Turns music of another format into lydown. It writes nothing. */
public interface Importer {
  /** The name of the format, for menus and messages. */
  String format();

  /** How the names of its files end, in lower case and with the dot. */
  List<String> endings();

  /** Whether a work in this format is a folder of files. */
  boolean readsFolders();

  /** Whether the path looks like this format, by names alone. */
  default boolean accepts(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return !Files.isDirectory(path) && endings().stream().anyMatch(name::endsWith);
  }

  /**
   * What cannot be read is among the result's errors.
   *
   * @param progress is told the share that is done, from 0 to 1
   */
  Translation read(Path path, DoubleConsumer progress) throws InterruptedException;
}
