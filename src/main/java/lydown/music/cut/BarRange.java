package lydown.music.cut;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.Bar;

/** Bars by their printed numbers, both ends included. */
public record BarRange(int first, int last) {
  private static final int END = Integer.MAX_VALUE;
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9})(?:\\s*(\\p{Pd}|\\.\\.|to|\\s)\\s*(\\d{1,9})?)?");

  /** Reads {@code 5}, {@code 5-8} in either order, and {@code 5-}, which runs to the end. */
  public static Optional<BarRange> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      return Optional.empty();
    }
    int one = Integer.parseInt(form.group(1));
    int openEnd = form.group(2) == null ? one : END;
    int other = form.group(3) == null ? openEnd : Integer.parseInt(form.group(3));
    return Optional.of(new BarRange(Math.min(one, other), Math.max(one, other)));
  }

  public boolean holds(Bar bar) {
    return first <= bar.number() && bar.number() <= last;
  }

  /** As it would be typed. */
  @Override
  public String toString() {
    return first == last ? "" + first : first + "-" + (last == END ? "" : "" + last);
  }
}
