package lydown.music.sign;

import java.util.List;
import java.util.stream.Collectors;
import lydown.music.time.Fraction;

/**
 * A time signature.
 *
 * @param groups what an added metre such as 3+2/8 is made of; none for any other
 */
public record Metre(int beats, int unit, Style style, List<Integer> groups)
    implements Sign.OfScore {
  public static final Metre COMMON = new Metre(4, 4, Style.USUAL);
  public static final Metre UNMETERED = new Metre(4, 4, Style.UNMETERED);

  /** How it is printed. */
  public enum Style {
    /** Numbers, but C for 4/4 and cut C for 2/2. */
    USUAL,
    /** Numbers also for 4/4 and 2/2. */
    NUMBERS,
    UPPER_NUMBER,
    HIDDEN,
    NO_WARNING_BEFORE_BREAK,
    PRINTED_EVEN_AT_END,
    /** Only written barlines end a bar. */
    UNMETERED
  }

  public Metre(int beats, int unit, Style style) {
    this(beats, unit, style, List.of());
  }

  /** One number above the unit, or several that are added. */
  public static Metre of(List<Integer> upper, int unit, Style style) {
    int beats = upper.stream().mapToInt(Integer::intValue).sum();
    return new Metre(beats, unit, style, upper.size() > 1 ? List.copyOf(upper) : List.of());
  }

  public Metre withStyle(Style other) {
    return new Metre(beats, unit, other, groups);
  }

  /** As it is printed: {@code 3} or {@code 3+2}. */
  public String upperNumber() {
    return groups.isEmpty()
        ? Integer.toString(beats)
        : groups.stream().map(String::valueOf).collect(Collectors.joining("+"));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }

  public Fraction barLength() {
    return Fraction.of(beats, unit);
  }

  /** Whether it is 4/4 or 2/2, for which C or cut C may stand. */
  public boolean hasSymbol() {
    return groups.isEmpty() && beats == unit && (unit == 2 || unit == 4);
  }

  public boolean isMetered() {
    return style != Style.UNMETERED;
  }

  @Override
  public String toString() {
    return isMetered() ? upperNumber() + "/" + unit : "unmetered";
  }

  /** A length in this metre's terms: "2 bars and 1 beat", "1/2 beat". */
  public String describe(Fraction length) {
    long bars = isMetered() ? length.dividedBy(barLength()).floor() : 0;
    Fraction left = length.minus(barLength().times(bars)).times(unit);
    String inBars = bars + (bars == 1 ? " bar" : " bars");
    String inBeats = left + (left.isAfter(Fraction.ONE) ? " beats" : " beat");
    return bars == 0 ? inBeats : left.isZero() ? inBars : inBars + " and " + inBeats;
  }
}
