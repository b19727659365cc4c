package lydown.importing.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of an XML file. The bytes decide the encoding before the declaration does, since
 * editors convert a file and leave that as it was. Control characters, which notation programs let
 * slip into texts and XML forbids, become spaces.
 */
final class XmlCharacters extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_PIECE = 1_000_000;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final String WESTERN_NAMES = "iso.?8859.1|latin.?1|.*1252|ansi";
  private static final Pattern TOLD_BY_BYTES =
      Pattern.compile("(?i)utf.*|ucs.*|unicode|.*ascii|" + WESTERN_NAMES);

  private final InputStream in;
  private final LongConsumer progress;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private final boolean wide;
  private long bytesRead;
  private int inPiece;
  private int skippedLines;
  private final boolean declaredWestern;
  private boolean guessed;
  private boolean ended;

  /** The progress is told how many bytes have been read. */
  XmlCharacters(InputStream in, LongConsumer progress) throws IOException {
    this.in = in;
    this.progress = progress;
    readBytes();
    String head = new String(bytes.array(), 0, Math.min(200, bytes.limit()), ISO_8859_1);
    decoder = charset(head).newDecoder();
    wide = decoder.charset().name().matches("UTF-(16|32).*");
    Matcher declared = DECLARED.matcher(head);
    declaredWestern = declared.lookingAt() && declared.group(1).matches("(?i)" + WESTERN_NAMES);
    while (decode() && " \t\r\n\uFEFF".indexOf(decoded.get(decoded.position())) >= 0) {
      skippedLines += decoded.get() == '\n' ? 1 : 0;
    }
    if (!decoded.hasRemaining()) {
      throw new XmlFault("the file is empty");
    }
  }

  /** The parser holds a whole comment or tag in memory, so each piece has a limit. */
  void startPiece() {
    inPiece = 0;
  }

  /** The empty lines before the declaration, which the parser would refuse. */
  int skippedLines() {
    return skippedLines;
  }

  boolean guessed() {
    return guessed && !declaredWestern;
  }

  boolean ended() {
    return ended;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!decode()) {
      ended = true;
      return -1;
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, offset, count);
    for (int i = offset; i < offset + count; i++) {
      char next = into[i];
      if (next < ' ' && next != '\n' && next != '\r' && next != '\t') {
        into[i] = ' ';
      }
    }
    inPiece += count;
    if (inPiece > LONGEST_PIECE) {
      throw new XmlFault("a tag or comment is over the limit of 1,000,000 characters");
    }
    return count;
  }

  /** The stream belongs to whoever opened it. */
  @Override
  public void close() {}

  /** False at the end. */
  private boolean decode() throws IOException {
    boolean more = true;
    while (!decoded.hasRemaining() && more) {
      decoded.clear();
      CoderResult result = decoder.decode(bytes, decoded, false);
      while (result.isError() && decoded.hasRemaining()) {
        guessed = true;

        decoded.put(
            wide ? '\uFFFD' : new String(bytes.array(), bytes.position(), 1, WESTERN).charAt(0));
        bytes.position(bytes.position() + (wide ? result.length() : 1));
        result = decoder.decode(bytes, decoded, false);
      }
      decoded.flip();
      more = !result.isUnderflow() || readBytes();
    }
    return decoded.hasRemaining();
  }

  private boolean readBytes() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(bytes.position() + count).flip();
    bytesRead += count;
    progress.accept(bytesRead);
    return count > 0;
  }

  private static Charset charset(String head) {
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("<\0\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00FF\u00FE") || head.indexOf('\0') == 1) {
      return UTF_16LE;
    } else if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0")) {
      return UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(head);
    if (!declared.lookingAt() || TOLD_BY_BYTES.matcher(declared.group(1)).matches()) {
      return UTF_8;
    }
    if (!Charset.isSupported(declared.group(1))) {
      throw new XmlFault(1, 1, "the encoding '" + declared.group(1) + "' is not known");
    }
    return Charset.forName(declared.group(1));
  }
}
