package lydown.editing;

import java.util.List;
import java.util.stream.IntStream;
import lydown.text.SourceFile;
import lydown.text.TextEdit;

/** Nests settings, two spaces at a time. */
public final class Indentation {
  public static final String STEP = "  ";

  private Indentation() {}

  /** The white space that a line starts with. */
  public static String of(String line) {
    int end = 0;
    while (end < line.length() && " \t\u00a0".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    return line.substring(0, end);
  }

  public static List<TextEdit> deepen(SourceFile file, int start, int end) {
    return lines(file, start, end)
        .mapToObj(line -> TextEdit.insertion(file.lineStart(line), STEP))
        .toList();
  }

  public static List<TextEdit> lessen(SourceFile file, int start, int end) {
    return lines(file, start, end)
        .mapToObj(
            line -> {
              String indent = of(file.line(line));
              int cut = indent.startsWith("\t") ? 1 : Math.min(indent.length(), STEP.length());
              return new TextEdit(file.lineStart(line), file.lineStart(line) + cut, "");
            })
        .filter(edit -> edit.end() > edit.start())
        .toList();
  }

  /** The lines with text that a selection reaches into. */
  static IntStream lines(SourceFile file, int start, int end) {
    return IntStream.rangeClosed(file.lineOf(start), file.lineOf(end > start ? end - 1 : end))
        .filter(line -> !file.line(line).isBlank());
  }
}
