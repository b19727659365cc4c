package lydown.preview;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.engraving.EngravingJob;
import lydown.lilypond.LilyPondSource;
import lydown.packages.lilypond.LilyPond;

/** A text with all else that decides its pages. Two equal orders need only one engraving. */
public record Order(LilyPond lilyPond, Path folder, String text, Map<Path, String> included) {
  private static final Pattern INCLUDE = Pattern.compile("\\\\include\\s*\"([^\"\\n]+)\"");

  /** The root is the work's folder or its only file. */
  public static Order of(LilyPond lilyPond, Path root, String text) {
    Path folder =
        Files.isDirectory(root) ? root : Objects.requireNonNullElse(root.getParent(), root);
    Map<Path, String> included = new HashMap<>();
    readIncludes(text, folder, included);
    return new Order(lilyPond, folder, text, included);
  }

  private static void readIncludes(String text, Path folder, Map<Path, String> found) {
    for (Matcher named = INCLUDE.matcher(text); named.find(); ) {
      try {
        Path file = folder.resolve(named.group(1)).toRealPath();
        if (!found.containsKey(file) && Files.isRegularFile(file)) {
          String content = Files.readString(file);
          found.put(file, content);
          readIncludes(content, Objects.requireNonNull(file.getParent()), found);
        }
      } catch (IOException | InvalidPathException notOurs) {
        // It is one of LilyPond's own files, or LilyPond will report it.
      }
    }
  }

  /** Waits for LilyPond; an interrupt stops it. */
  public Print engrave(Engraver engraver, LilyPondSource source) throws InterruptedException {
    return Print.of(
        engraver.await(EngravingJob.of(lilyPond, source, folder, DrawingFormat.PDF).withLinks()));
  }
}
