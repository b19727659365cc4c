package lydown.ui.recovery;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import lydown.text.AtomicFile;

/** A work's unsaved texts. It is stored as Java properties, which carry any character. */
record Snapshot(Path work, Map<Path, String> texts) {
  private static final String VERSION = "1";
  private static final String TEXT = "text.";

  /** Nothing for a damaged file or a later release's; it stays where it is. */
  static Optional<Snapshot> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Properties stored = new Properties();
      stored.load(in);
      if (!VERSION.equals(stored.getProperty("version"))) {
        return Optional.empty();
      }
      Map<Path, String> texts = new TreeMap<>();
      for (String key : stored.stringPropertyNames()) {
        if (key.startsWith(TEXT)) {
          texts.put(Path.of(URI.create(key.substring(TEXT.length()))), stored.getProperty(key, ""));
        }
      }
      return Optional.of(new Snapshot(Path.of(URI.create(stored.getProperty("work", ""))), texts));
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException damaged) {
      return Optional.empty();
    }
  }

  void write(Path file) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("version", VERSION);
    stored.setProperty("work", work.toUri().toString());
    texts.forEach((path, text) -> stored.setProperty(TEXT + path.toUri(), text));
    AtomicFile.write(file, out -> stored.store(out, "Unsaved text of Lydown Studio"));
  }
}
