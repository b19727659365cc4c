package lydown.ripple;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lydown.text.AtomicFile;
import lydown.text.Diagnostic;

/**
 * The lydown files that a Ripple source gives. With errors, none of them should be written.
 *
 * @param origin the folder in which they would stand beside their originals
 * @param texts by their paths below that folder
 * @param result the file or folder to open, below that folder; empty for the folder itself
 */
public record Translation(
    Path origin, Map<Path, String> texts, Path result, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    return Diagnostic.anyError(diagnostics);
  }

  /** The files that writing into this folder would replace. */
  public List<Path> conflictsIn(Path folder) {
    return filesIn(folder).keySet().stream().filter(Translation::exists).toList();
  }

  /** Replaces whatever is there, and returns the files written. */
  public List<Path> writeTo(Path folder) throws IOException {
    Map<Path, String> files = filesIn(folder);
    for (Map.Entry<Path, String> file : files.entrySet()) {
      Path parent = Objects.requireNonNull(file.getKey().getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      AtomicFile.write(file.getKey(), file.getValue().getBytes(UTF_8));
    }
    return List.copyOf(files.keySet());
  }

  /** One movement leaves alone the work's settings that an earlier one brought. */
  private Map<Path, String> filesIn(Path folder) {
    boolean wholeWork = result.toString().isEmpty() || texts.containsKey(result);
    Map<Path, String> files = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          if (wholeWork || !name.equals(Ripple.WORK_SETTINGS) || !exists(folder.resolve(name))) {
            files.put(folder.resolve(name), text);
          }
        });
    return files;
  }

  private static boolean exists(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }
}
