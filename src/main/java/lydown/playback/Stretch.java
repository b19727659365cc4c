package lydown.playback;

import lydown.music.Fraction;

/** Written time that is played straight through. */
record Stretch(Fraction from, Fraction to) {
  long ticks() {
    return Ticks.of(to) - Ticks.of(from);
  }

  /** The same stretch, begun at that tick of the performance. */
  Placed at(long tick) {
    return new Placed(from, to, tick - Ticks.of(from));
  }

  /** A stretch with its place in the performance. */
  record Placed(Fraction from, Fraction to, long shift) {
    /** Times outside the stretch count as its nearer end. */
    long tickOf(Fraction time) {
      return Ticks.of(time.max(from).min(to)) + shift;
    }
  }
}
