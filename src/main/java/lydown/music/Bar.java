package lydown.music;

import lydown.music.sign.Metre;
import lydown.music.time.Fraction;

/** One bar. A pickup is shorter than its metre, and has the number before the first bar's. */
public record Bar(int number, Fraction start, Fraction length, Metre metre) {
  public Fraction end() {
    return start.plus(length);
  }

  /**
   * The beat at that time, from 1 and in the metre's unit; a short bar is the end of a full one.
   */
  public Fraction beatAt(Fraction time) {
    Fraction missing =
        metre.isMetered() ? metre.barLength().minus(length).max(Fraction.ZERO) : Fraction.ZERO;
    return time.minus(start).plus(missing).times(metre.unit()).plus(Fraction.ONE);
  }
}
