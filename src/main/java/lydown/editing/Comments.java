package lydown.editing;

import java.util.List;
import lydown.text.SourceFile;
import lydown.text.TextEdit;

/** Turns lines into comments and back. */
public final class Comments {
  private static final String SIGN = "//";

  private Comments() {}

  /** Comments the lines from one offset to another or, if all are comments, frees them. */
  public static List<TextEdit> toggle(SourceFile file, int start, int end) {
    List<Integer> lines = Indentation.lines(file, start, end).boxed().toList();
    if (lines.isEmpty()) {
      return List.of(TextEdit.insertion(start, SIGN + " "));
    }
    if (lines.stream().allMatch(line -> file.line(line).stripLeading().startsWith(SIGN))) {
      return lines.stream().map(line -> removal(file, line)).toList();
    }
    int indent = lines.stream().mapToInt(line -> indentOf(file.line(line))).min().orElse(0);
    return lines.stream()
        .map(line -> TextEdit.insertion(file.lineStart(line) + indent, SIGN + " "))
        .toList();
  }

  private static TextEdit removal(SourceFile file, int line) {
    int sign = file.lineStart(line) + indentOf(file.line(line));
    int end = sign + SIGN.length();
    return new TextEdit(sign, file.text().startsWith(" ", end) ? end + 1 : end, "");
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }
}
