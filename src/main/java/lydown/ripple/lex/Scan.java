package lydown.ripple.lex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Reads a file from left to right, a pattern at a time. */
public final class Scan {
  public static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.){0,200}+\"";

  /** A line comment or a block comment. */
  public static final Pattern COMMENT = Pattern.compile("%\\{((?s:.*?))(?:%\\}|\\z)|%++(.*+)");

  public static final Pattern SPACE = Pattern.compile("[\\h\\f]++");

  public static final Pattern LINE_END = Pattern.compile("\n");

  private final SourceFile file;
  private final Matcher matcher;
  private int start;
  private int at;

  public Scan(SourceFile file) {
    this.file = file;
    matcher = SPACE.matcher(file.text()).useTransparentBounds(true);
  }

  public boolean hasMore() {
    return at < file.text().length();
  }

  /** Moves past the pattern if it stands here. */
  public boolean take(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(at, file.text().length()).lookingAt();
    if (found) {
      start = at;
      at = matcher.end();
    }
    return found;
  }

  /** A group of the last match; empty if it took no part. */
  public String group(int number) {
    String group = matcher.group(number);
    return group == null ? "" : group;
  }

  /** The words of a comment that was just taken. */
  public String comment() {
    return group(1) + group(2);
  }

  /** Moves past the brace that closes one just taken, or to the end; the span grows with it. */
  void takeToClosingBrace() {
    String text = file.text();
    boolean quoted = false;
    for (int depth = 1; depth > 0 && hasMore(); at++) {
      char c = text.charAt(at);
      quoted ^= c == '"' && text.charAt(at - 1) != '\\';
      depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
    }
  }

  /** What was last taken. */
  public Span span() {
    return file.span(start, at);
  }

  public String text() {
    return span().text();
  }
}
