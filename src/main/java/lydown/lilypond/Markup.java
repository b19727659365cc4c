package lydown.lilypond;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import lydown.music.mark.StyledText;

/** Users' text as LilyPond strings and markup, in which nothing can be taken for code. */
final class Markup {
  private Markup() {}

  static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' || c == '\\') {
        quoted.append('\\');
      }
      quoted.append(Character.isISOControl(c) ? ' ' : c);
    }
    return quoted.append('"').toString();
  }

  /** The text's lines, each with the style, in a column of this kind. */
  static String lines(String text, String column, String style) {
    List<String> lines = text.lines().map(line -> (style + " " + string(line)).strip()).toList();
    return lines.size() == 1 ? lines.get(0) : column + " { " + String.join(" ", lines) + " }";
  }

  static String styled(StyledText text) {
    List<String> lines = split(text, "\n");
    return lines.size() == 1 ? lines.get(0) : "\\column { " + String.join(" ", lines) + " }";
  }

  /** One markup for each stretch between separators, whatever styles it mixes. */
  static List<String> split(StyledText text, String separator) {
    List<String> pieces = new ArrayList<>();
    List<String> runs = new ArrayList<>();
    for (StyledText.Run run : text.runs()) {
      String[] parts = run.text().split(separator, -1);
      for (int at = 0; at < parts.length; at++) {
        if (at > 0 && !runs.isEmpty()) {
          pieces.add(joined(runs));
          runs.clear();
        }
        if (!parts[at].isEmpty()) {
          runs.add(
              (run.bold() ? "\\bold " : "")
                  + (run.italic() ? "\\italic " : "")
                  + (run.smallCaps() ? "\\smallCaps " : "")
                  + string(parts[at]));
        }
      }
    }
    if (!runs.isEmpty() || pieces.isEmpty()) {
      pieces.add(runs.isEmpty() ? "\\null" : joined(runs));
    }
    return pieces;
  }

  static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  static String millimetres(double value) {
    return number(value) + "\\mm";
  }

  private static String joined(List<String> runs) {
    return runs.size() == 1 ? runs.get(0) : "\\concat { " + String.join(" ", runs) + " }";
  }
}
