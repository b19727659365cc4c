package lydown.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A user's file as text with {@code \n} line ends, and the format that it was stored in. */
public record DecodedText(String text, TextFormat format) {
  /** A whole passion is under half a megabyte. */
  public static final int MOST_BYTES = 2 * 1024 * 1024;

  public static DecodedText read(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a text file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  public static DecodedText read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new IOException("it is larger than the limit of 2 MB for one file");
    }
    return decode(bytes);
  }

  /** Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and Windows-1252. */
  public static DecodedText decode(byte[] bytes) throws IOException {
    for (Charset charset : candidates(bytes)) {
      Optional<String> decoded = decodeStrictly(bytes, charset);
      if (decoded.isPresent() && !looksBinary(decoded.get())) {
        return normalised(decoded.get(), charset);
      }
    }
    throw new IOException("it holds binary data, not text");
  }

  private static List<Charset> candidates(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (head.equals("\u00FF\u00FE\0\0")) {
      return List.of(Charset.forName("UTF-32LE"));
    } else if (head.equals("\0\0\u00FE\u00FF")) {
      return List.of(Charset.forName("UTF-32BE"));
    } else if (head.startsWith("\u00FF\u00FE") || head.matches("(?s)[^\0]\0([^\0]\0)?")) {
      return List.of(UTF_16LE);
    } else if (head.startsWith("\u00FE\u00FF") || head.matches("(?s)\0[^\0](\0[^\0])?")) {
      return List.of(UTF_16BE);
    }
    return List.of(UTF_8, Charset.forName("windows-1252"));
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      // The UTF-32 decoders alone swallow the mark, which saving has to put back.
      return Optional.of(charset.name().startsWith("UTF-32") ? '\uFEFF' + text : text);
    } catch (CharacterCodingException notThisOne) {
      return Optional.empty();
    }
  }

  private static boolean looksBinary(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '\b') {
        return true;
      }
    }
    return false;
  }

  private static DecodedText normalised(String stored, Charset charset) {
    boolean marked = stored.startsWith("\uFEFF");
    String text = marked ? stored.substring(1) : stored;
    String lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    return new DecodedText(
        text.replace("\r\n", "\n").replace('\r', '\n'), new TextFormat(charset, marked, lineEnd));
  }
}
