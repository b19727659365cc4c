package lydown.editing.transpose;

import java.util.Locale;
import lydown.music.pitch.Interval;

/** The intervals that music is commonly transposed by. */
public enum NamedInterval {
  AUGMENTED_UNISON(0, 1),
  MINOR_SECOND(1, 1),
  MAJOR_SECOND(1, 2),
  AUGMENTED_SECOND(1, 3),
  MINOR_THIRD(2, 3),
  MAJOR_THIRD(2, 4),
  PERFECT_FOURTH(3, 5),
  AUGMENTED_FOURTH(3, 6),
  DIMINISHED_FIFTH(4, 6),
  PERFECT_FIFTH(4, 7),
  MINOR_SIXTH(5, 8),
  MAJOR_SIXTH(5, 9),
  MINOR_SEVENTH(6, 10),
  MAJOR_SEVENTH(6, 11),
  OCTAVE(7, 12);

  private final int steps;
  private final int semitones;

  NamedInterval(int steps, int semitones) {
    this.steps = steps;
    this.semitones = semitones;
  }

  public Interval going(boolean up) {
    return up ? new Interval(steps, semitones) : new Interval(-steps, -semitones);
  }

  @Override
  public String toString() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
