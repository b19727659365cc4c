package lydown.music;

import lydown.music.sign.Metre;
import lydown.music.time.Fraction;

/**
 * One bar. A pickup is shorter than its metre, and has the number before the first bar's.
 *
 * @param cutShort it lacks its last beats, as a first ending that leads back to a pickup does; any
 *     other short bar lacks its first beats
 */
public record Bar(int number, Fraction start, Fraction length, Metre metre, boolean cutShort) {
  public Bar(int number, Fraction start, Fraction length, Metre metre) {
    this(number, start, length, metre, false);
  }

  public Bar at(Fraction time) {
    return new Bar(number, time, length, metre, cutShort);
  }

  public Fraction end() {
    return start.plus(length);
  }

  /** The beat at that time, from 1 and in the metre's unit. */
  public Fraction beatAt(Fraction time) {
    Fraction missing =
        metre.isMetered() && !cutShort
            ? metre.barLength().minus(length).max(Fraction.ZERO)
            : Fraction.ZERO;
    return time.minus(start).plus(missing).times(metre.unit()).plus(Fraction.ONE);
  }
}
