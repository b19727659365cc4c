package lydown.music.sign;

import java.util.Locale;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;

/** A key signature: {@code fifths} counts sharps, or flats when negative. */
public record Key(int fifths, Mode mode) implements Sign.OfStaff {
  /** Which note of the signature's scale is the tonic. */
  public enum Mode {
    MAJOR(0),
    MINOR(3),
    IONIAN(0),
    DORIAN(2),
    PHRYGIAN(4),
    LYDIAN(-1),
    MIXOLYDIAN(1),
    AEOLIAN(3),
    LOCRIAN(5);

    private final int fifthsAboveMajor;

    Mode(int fifthsAboveMajor) {
      this.fifthsAboveMajor = fifthsAboveMajor;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static final Key C_MAJOR = new Key(0, false);

  public Key(int fifths, boolean minor) {
    this(fifths, minor ? Mode.MINOR : Mode.MAJOR);
  }

  public static Key of(int tonicStep, int tonicAlteration, boolean minor) {
    return of(tonicStep, tonicAlteration, minor ? Mode.MINOR : Mode.MAJOR);
  }

  public static Key of(int tonicStep, int tonicAlteration, Mode mode) {
    return new Key(fifthsOf(tonicStep) + 7 * tonicAlteration - mode.fifthsAboveMajor, mode);
  }

  public boolean minor() {
    return mode == Mode.MINOR;
  }

  public boolean isChurchMode() {
    return mode != Mode.MAJOR && mode != Mode.MINOR;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }

  /** What the signature does to a step, in semitones. */
  public int alterationOf(int step) {
    return Math.floorDiv(fifths - fifthsOf(step) + 5, 7);
  }

  public Pitch tonic() {
    int step = Math.floorMod(4 * (fifths + mode.fifthsAboveMajor), 7);
    return new Pitch(4, step, alterationOf(step));
  }

  public Key transposed(Interval interval) {
    Pitch tonic = tonic().transposed(interval);
    return of(tonic.step(), tonic.alteration(), mode);
  }

  private static int fifthsOf(int step) {
    return (2 * step + 1) % 7 - 1;
  }
}
