package lydown.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file stores its text, so that saving can keep it that way. */
public record TextFormat(Charset charset, boolean byteOrderMark, String lineEnd) {
  public static final TextFormat DEFAULT = new TextFormat(StandardCharsets.UTF_8, false, "\n");

  /** This format, or UTF-8 if the text has characters that this one would lose. */
  public TextFormat fitting(String text) {
    return charset.newEncoder().canEncode(text)
        ? this
        : new TextFormat(StandardCharsets.UTF_8, false, lineEnd);
  }

  /** The bytes to store for a text with {@code \n} line ends. */
  public byte[] encode(String text) {
    TextFormat format = fitting(text);
    String stored = (format.byteOrderMark ? "\uFEFF" : "") + text.replace("\n", lineEnd);
    return stored.getBytes(format.charset);
  }
}
