package lydown.music.time;

import org.jspecify.annotations.Nullable;

/**
 * How a note or rest stands in time.
 *
 * @param dotAfterBarline the last dot is engraved behind the barline that the note crosses
 */
public record Rhythm(
    NoteValue value, @Nullable Tuplet tuplet, Grace grace, boolean dotAfterBarline) {
  /** {@code actual} notes in the time of {@code normal}: a triplet is 3 and 2. */
  public record Tuplet(int actual, int normal) {
    public static final Tuplet TRIPLET = new Tuplet(3, 2);
  }

  /** Grace notes take no time. */
  public enum Grace {
    NONE,
    PLAIN,
    APPOGGIATURA,
    ACCIACCATURA
  }

  public static Rhythm of(NoteValue value) {
    return new Rhythm(value, null, Grace.NONE, false);
  }

  public boolean isGrace() {
    return grace != Grace.NONE;
  }

  /** The time that it takes. */
  public Fraction length() {
    if (isGrace()) {
      return Fraction.ZERO;
    }
    return tuplet == null
        ? value.length()
        : value.length().times(Fraction.of(tuplet.normal(), tuplet.actual()));
  }
}
