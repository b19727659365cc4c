package lydown.music.sign;

import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;

/** A key signature: {@code fifths} counts sharps, or flats when negative. */
public record Key(int fifths, boolean minor) implements Sign {
  public static final Key C_MAJOR = new Key(0, false);

  public static Key of(int tonicStep, int tonicAlteration, boolean minor) {
    return new Key(fifthsOf(tonicStep) + 7 * tonicAlteration - (minor ? 3 : 0), minor);
  }

  /** What the signature does to a step, in semitones. */
  public int alterationOf(int step) {
    return Math.floorDiv(fifths - fifthsOf(step) + 5, 7);
  }

  public Pitch tonic() {
    int step = Math.floorMod(4 * (fifths + (minor ? 3 : 0)), 7);
    return new Pitch(4, step, alterationOf(step));
  }

  public Key transposed(Interval interval) {
    Pitch tonic = tonic().transposed(interval);
    return of(tonic.step(), tonic.alteration(), minor);
  }

  private static int fifthsOf(int step) {
    return (2 * step + 1) % 7 - 1;
  }
}
