package lydown.manuscript;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import lydown.preview.Box;

/** The words of one line of the ties' file. What does not fit is an IllegalArgumentException. */
final class TieWords {
  private static final Pattern WORD = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"|\\S+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final int MOST_PAGES = 100_000;
  private static final int PARTS_OF_A_PAGE = 1000;

  private final Deque<String> words = new ArrayDeque<>();

  TieWords(String line) {
    Matcher word = WORD.matcher(line);
    while (word.find()) {
      words.add(word.group(1) == null ? word.group() : unescaped(word.group(1)));
    }
  }

  static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  static long thousandths(double fraction) {
    return Math.round(Math.max(0, Math.min(1, fraction)) * PARTS_OF_A_PAGE);
  }

  static String of(Box box) {
    return DoubleStream.of(box.left(), box.top(), box.right(), box.bottom())
        .mapToObj(edge -> String.valueOf(thousandths(edge)))
        .collect(Collectors.joining(" "));
  }

  boolean hasMore() {
    return !words.isEmpty();
  }

  /** Takes the next word if it is this one. */
  boolean takes(String word) {
    return word.equals(words.peek()) && words.remove(word);
  }

  String next() {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("it ends too soon");
    }
    return words.remove();
  }

  TieWords after(String label) {
    if (!takes(label)) {
      throw new IllegalArgumentException("'" + label + "' is missing");
    }
    return this;
  }

  int number(int least, int most) {
    String word = next();
    if (!word.matches("-?\\d{1,9}")
        || Integer.parseInt(word) < least
        || Integer.parseInt(word) > most) {
      throw new IllegalArgumentException(
          "'" + word + "' is not a number from " + least + " to " + most);
    }
    return Integer.parseInt(word);
  }

  int page() {
    return number(1, MOST_PAGES) - 1;
  }

  int turn() {
    int degrees = number(0, 270);
    if (degrees % 90 != 0) {
      throw new IllegalArgumentException("a turn is 90, 180 or 270");
    }
    return degrees;
  }

  double fraction() {
    return number(0, PARTS_OF_A_PAGE) / (double) PARTS_OF_A_PAGE;
  }

  Box box() {
    Box box = new Box(fraction(), fraction(), fraction(), fraction());
    if (box.width() <= 0 || box.height() <= 0) {
      throw new IllegalArgumentException("a rectangle is its left, top, right and bottom");
    }
    return box;
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            sign ->
                switch (sign.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  default -> Matcher.quoteReplacement(sign.group(1));
                });
  }

  static double rounded(double fraction) {
    return thousandths(fraction) / (double) PARTS_OF_A_PAGE;
  }
}
