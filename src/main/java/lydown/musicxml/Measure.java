package lydown.musicxml;

import lydown.music.Bar;
import lydown.music.time.Fraction;

/** A bar, or its piece on one side of a written barline. */
record Measure(Bar bar, Fraction start, Fraction end) {
  /** Whether it is left out of the count, as a pickup and a bar's second piece are. */
  boolean isImplicit() {
    return start.isAfter(bar.start())
        || (start.isZero()
            && bar.length().isBefore(bar.metre().barLength())
            && bar.metre().isMetered());
  }

  Fraction length() {
    return end.minus(start);
  }
}
