package lydown.text;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One state of a file's text, with {@code \n} as its only line end. Offsets and columns count
 * UTF-16 units, as {@link String} does; offsets start at 0, lines and columns at 1.
 */
public final class SourceFile {
  private final Path path;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(Path path, String text) {
    this.path = path;
    this.text = text;
    this.lineStarts = lineStartsOf(text);
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  /** The offset just after the line's last character, before its line end. */
  public int lineEnd(int line) {
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }

  public String line(int line) {
    return text.substring(lineStart(line), lineEnd(line));
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  private static int[] lineStartsOf(String text) {
    int lines = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    int[] starts = new int[lines];
    for (int line = 1; line < lines; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
    return starts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof SourceFile that && path.equals(that.path) && text.equals(that.text));
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + text.hashCode();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
