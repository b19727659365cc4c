package lydown.text;

import java.nio.file.Path;

/**
 * A stretch of a file's text, in UTF-16 units from {@code start} up to, not including, {@code end}.
 */
public record Span(SourceFile file, int start, int end) {
  /** The place of something that no file spells out, such as a default. */
  public static final Span NOWHERE = of(Path.of(""));

  /** A file or folder as a whole. */
  public static Span of(Path path) {
    return new Span(new SourceFile(path, ""), 0, 0);
  }

  public boolean isNowhere() {
    return file.equals(NOWHERE.file);
  }

  public Path path() {
    return file.path();
  }

  /** Counted from 1. */
  public int line() {
    return file.lineOf(start);
  }

  /** Counted from 1. */
  public int column() {
    return start - file.lineStart(line()) + 1;
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** Whether a caret at this offset is in the span or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  @Override
  public String toString() {
    return path() + ":" + line() + ":" + column();
  }
}
