package lydown.music.sign;

import lydown.music.time.Fraction;

/** A time signature. */
public record Metre(int beats, int unit, Style style) implements Sign {
  public static final Metre COMMON = new Metre(4, 4, Style.USUAL);
  public static final Metre UNMETERED = new Metre(4, 4, Style.UNMETERED);

  /** How it is printed. */
  public enum Style {
    /** Numbers, but C for 4/4 and cut C for 2/2. */
    USUAL,
    UPPER_NUMBER,
    HIDDEN,
    NO_WARNING_BEFORE_BREAK,
    PRINTED_EVEN_AT_END,
    /** Only written barlines end a bar. */
    UNMETERED
  }

  public Fraction barLength() {
    return Fraction.of(beats, unit);
  }

  public boolean isMetered() {
    return style != Style.UNMETERED;
  }

  @Override
  public String toString() {
    return isMetered() ? beats + "/" + unit : "unmetered";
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
