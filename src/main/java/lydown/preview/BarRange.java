package lydown.preview;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bars by their numbers, both ends included. */
public record BarRange(int first, int last) {
  private static final Pattern TYPED =
      Pattern.compile("\\s*(\\d{1,6})\\s*(?:(?:\\p{Pd}|\\.\\.|to|\\s)\\s*(\\d{1,6})\\s*)?");

  /** Reads {@code 12} or {@code 12-20}. */
  public static Optional<BarRange> parse(String text) {
    Matcher typed = TYPED.matcher(text);
    if (!typed.matches()) {
      return Optional.empty();
    }
    int one = Integer.parseInt(typed.group(1));
    int other = typed.group(2) == null ? one : Integer.parseInt(typed.group(2));
    return Optional.of(new BarRange(Math.min(one, other), Math.max(one, other)));
  }

  @Override
  public String toString() {
    return first == last ? "Bar " + first : "Bars " + first + "–" + last;
  }
}
