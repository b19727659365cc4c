package lydown.translation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lydown.text.Diagnostic;

/**
 * The lydown files that an import gives. With errors, none of them should be written.
 *
 * @param origin the folder in which they would stand beside their originals
 * @param texts by their paths below that folder
 * @param result the file or folder to open, below that folder; empty for the folder itself
 */
public record Translation(
    Path origin, Map<Path, String> texts, Path result, List<Diagnostic> errors, List<Loss> losses) {
  public static final Path WORK_SETTINGS = Path.of("work.ld");
  private static final int MOST_NEIGHBOURS = 30_000;

  public static Translation failed(Path origin, Diagnostic error) {
    return new Translation(origin, Map.of(), Path.of(""), List.of(error), List.of());
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** The errors, then a warning for each loss. */
  public List<Diagnostic> diagnostics() {
    return Stream.concat(errors.stream(), losses.stream().map(Loss::asWarning)).toList();
  }

  /** The files that writing into this folder would replace. */
  public List<Path> conflictsIn(Path folder) {
    return filesIn(folder).keySet().stream().filter(Translation::exists).toList();
  }

  /** The lydown files in this folder that would stay, and so become part of the imported work. */
  public List<Path> strangersIn(Path folder) {
    if (!result.toString().isEmpty() || !Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> inside = entries(folder);
    return Stream.concat(
            inside.stream(),
            inside.stream().filter(Files::isDirectory).flatMap(below -> entries(below).stream()))
        .filter(file -> file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ld|lydown)"))
        .filter(file -> !texts.containsKey(folder.relativize(file)))
        .toList();
  }

  /** Replaces whatever is in the way, and returns the files written: all of them, or none. */
  public List<Path> writeTo(Path folder) throws IOException {
    Map<Path, String> files = filesIn(folder);
    AtomicFolder.write(folder, files);
    return List.copyOf(files.keySet());
  }

  /** One movement leaves alone the work's settings that an earlier one brought. */
  private Map<Path, String> filesIn(Path folder) {
    boolean wholeWork = result.toString().isEmpty() || texts.containsKey(result);
    Map<Path, String> files = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          if (wholeWork || !name.equals(WORK_SETTINGS) || !exists(folder.resolve(name))) {
            files.put(folder.resolve(name), text);
          }
        });
    return files;
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.limit(MOST_NEIGHBOURS)
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static boolean exists(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }
}
