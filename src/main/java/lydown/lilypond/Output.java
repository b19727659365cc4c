package lydown.lilypond;

import java.util.ArrayList;
import java.util.List;
import lydown.lilypond.LilyPondSource.Origin;
import lydown.music.page.Matter;
import lydown.text.SourceFile;
import lydown.text.Span;

/** LilyPond text as it grows, indented, with the origins of its pieces. */
final class Output {
  private final StringBuilder text = new StringBuilder();
  private final List<Origin> origins = new ArrayList<>();
  private int line = 1;
  private int lineStart;
  private int depth;

  /** Adds a piece to the current line, after a space. */
  void word(String word) {
    word(word, Span.NOWHERE);
  }

  void word(String word, Span origin) {
    text.append(atLineStart() ? "  ".repeat(depth) : " ");
    if (!origin.isNowhere()) {
      origins.add(new Origin(line, text.codePointCount(lineStart, text.length()), origin));
    }
    append(word);
  }

  boolean atLineStart() {
    return text.length() == lineStart;
  }

  int column() {
    return text.length() - lineStart;
  }

  void endLine() {
    if (!atLineStart()) {
      append("\n");
    }
  }

  void line(String whole) {
    endLine();
    word(whole);
    endLine();
  }

  void blankLine() {
    endLine();
    append("\n");
  }

  /** A line, and then deeper indentation until {@link #close}. */
  void open(String opening) {
    line(opening);
    depth++;
  }

  void close(String closing) {
    depth--;
    line(closing);
  }

  /** One of the user's files, each line with its origin. */
  void code(Matter.Code code) {
    SourceFile file = code.span().file();
    int number = code.span().line();
    for (String each : Renames.inFile(code.text()).lines().toList()) {
      endLine();
      int source = Math.min(number++, file.lineCount());
      origins.add(new Origin(line, 0, file.span(file.lineStart(source), file.lineEnd(source))));
      append(each + "\n");
    }
  }

  /** Puts all of another output after this one's last line. */
  void add(Output other) {
    endLine();
    other.origins.forEach(
        origin ->
            origins.add(new Origin(origin.line() + line - 1, origin.column(), origin.span())));
    append(other.text());
  }

  String text() {
    return text.toString();
  }

  LilyPondSource source() {
    return new LilyPondSource(text(), List.copyOf(origins));
  }

  private void append(String piece) {
    for (int at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) {
      line++;
      lineStart = text.length() + at + 1;
    }
    text.append(piece);
  }
}
