package lydown.playback;

import lydown.music.Fraction;

/** The unit of performed time. */
final class Ticks {
  static final int QUARTER = 960;
  static final int WHOLE = 4 * QUARTER;

  private Ticks() {}

  static long of(Fraction wholeNotes) {
    return Math.round(wholeNotes.toDouble() * WHOLE);
  }
}
