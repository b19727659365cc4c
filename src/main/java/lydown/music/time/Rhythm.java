package lydown.music.time;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a note or rest stands in time.
 *
 * @param tuplet the innermost, if they are nested
 * @param dotAfterBarline the last dot is engraved behind the barline that the note crosses
 */
public record Rhythm(
    NoteValue value, @Nullable Tuplet tuplet, Grace grace, boolean dotAfterBarline) {
  /**
   * {@code actual} notes in the time of {@code normal}: a triplet is 3 and 2.
   *
   * @param group the plain value that one bracket fills; null to close it as soon as it is full
   * @param outer the tuplet that it stands in
   */
  public record Tuplet(int actual, int normal, @Nullable NoteValue group, @Nullable Tuplet outer) {
    public static final Tuplet TRIPLET = new Tuplet(3, 2);

    public Tuplet(int actual, int normal) {
      this(actual, normal, null, null);
    }

    /** What it does to a length, leaving the outer ones aside. */
    public Fraction scale() {
      return Fraction.of(normal, actual);
    }
  }

  /** Grace notes take no time. */
  public enum Grace {
    NONE,
    PLAIN,
    APPOGGIATURA,
    ACCIACCATURA,
    /** It belongs to the note before it, at whose end it stands. */
    AFTER
  }

  public static Rhythm of(NoteValue value) {
    return new Rhythm(value, null, Grace.NONE, false);
  }

  public boolean isGrace() {
    return grace != Grace.NONE;
  }

  /** From the outermost to the innermost. */
  public List<Tuplet> tuplets() {
    List<Tuplet> all = new ArrayList<>();
    for (Tuplet each = tuplet; each != null; each = each.outer()) {
      all.add(0, each);
    }
    return all;
  }

  /** What all its tuplets do to its length. */
  public Fraction scale() {
    Fraction scale = Fraction.ONE;
    for (Tuplet each = tuplet; each != null; each = each.outer()) {
      scale = scale.times(each.scale());
    }
    return scale;
  }

  /** The time that it takes. */
  public Fraction length() {
    if (isGrace()) {
      return Fraction.ZERO;
    }
    return tuplet == null ? value.length() : value.length().times(scale());
  }
}
