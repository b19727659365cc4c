package lydown.work.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lydown.text.DecodedText;
import org.jspecify.annotations.Nullable;

/** Reads files, and reads one again only if it has changed on disk. */
public final class FileTexts {
  /** Some file systems keep coarse times, so the time of a younger file proves nothing. */
  private static final long SETTLED_MILLIS = 2_500;

  private record Stamp(FileTime time, long size, @Nullable Object identity) {}

  private record Known(Stamp stamp, String text) {}

  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  public String read(Path file, Map<Path, String> unsaved) throws IOException {
    String typed = unsaved.get(file);
    if (typed != null) {
      return typed;
    }
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    Stamp stamp = new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
    Known before = known.get(file);
    if (before != null && before.stamp().equals(stamp)) {
      return before.text();
    }
    boolean settled = System.currentTimeMillis() - stamp.time().toMillis() > SETTLED_MILLIS;
    String text = DecodedText.read(file).text();
    if (settled) {
      known.put(file, new Known(stamp, text));
    }
    return text;
  }
}
