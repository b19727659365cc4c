package lydown.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A text file that ships with the product. */
public final class Resource {
  private Resource() {}

  /** The text at this path under {@code resources/lydown}. */
  public static String text(String path) {
    try (InputStream in = Resource.class.getResourceAsStream("/lydown/" + path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
