package lydown.playback.route;

import lydown.music.time.Fraction;

/** The unit of performed time. */
public final class Ticks {
  public static final int QUARTER = 960;
  public static final int WHOLE = 4 * QUARTER;

  private Ticks() {}

  public static long of(Fraction wholeNotes) {
    return Math.round(wholeNotes.toDouble() * WHOLE);
  }
}
