package lydown.project;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The works that come with the product. They are opened as copies, which the user may change. */
public enum Sample {
  HELLO("hello", ".ld", "First steps", "A tune in three lines"),
  CHORALE("chorale", ".ld", "Chorale", "Four voices, lyrics and figured bass"),
  HYMN("hymn", "", "Hymn", "Four voices on two staves, verses, and an organ part"),
  MINUET("minuet", ".ld", "Minuet", "Two hands at the keyboard"),
  CANTATA("cantata", "", "Cantata", "Several movements, with parts and cues"),
  SONG("song", ".ld", "Song", "Voice and piano, with hairpins and pedal"),
  BAND("band", ".ld", "Wind band", "Transposing parts, drums and chord symbols");

  private final String stem;
  private final String ending;
  private final String title;
  private final String summary;

  Sample(String stem, String ending, String title, String summary) {
    this.stem = stem;
    this.ending = ending;
    this.title = title;
    this.summary = summary;
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  /** Returns a fresh copy in this folder. An earlier copy is used again only if it is unchanged. */
  public Path copyInto(Path folder) throws IOException {
    URI bundled = location();
    if (!bundled.getScheme().equals("jar")) {
      return copy(Path.of(bundled), folder);
    }
    try (FileSystem jar = FileSystems.newFileSystem(bundled, Map.of())) {
      return copy(jar.provider().getPath(bundled), folder);
    }
  }

  private URI location() throws IOException {
    URL url = Sample.class.getResource("/samples/" + stem + ending);
    if (url == null) {
      throw new ProjectException("the sample is missing from this installation");
    }
    try {
      return url.toURI();
    } catch (URISyntaxException malformed) {
      throw new IOException(malformed);
    }
  }

  private Path copy(Path original, Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(original)) {
      files = walk.filter(Files::isRegularFile).toList();
    }
    for (int attempt = 1; ; attempt++) {
      Path copy = folder.resolve(stem + (attempt == 1 ? "" : "-" + attempt) + ending);
      boolean fresh = !Files.exists(copy);
      boolean same = true;
      for (Path file : files) {
        Path target = copy.resolve(original.relativize(file).toString());
        if (fresh) {
          Files.createDirectories(target.getParent());
          // Not Files.copy, which would carry over an installation's read-only permissions.
          Files.write(target, Files.readAllBytes(file));
        }
        same &= Files.isRegularFile(target) && Files.mismatch(file, target) < 0;
      }
      if (same) {
        return copy;
      }
    }
  }
}
