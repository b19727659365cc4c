package lydown.music.pitch;

/** A spelled distance, upward when positive: a major third is 2 steps and 4 semitones. */
public record Interval(int steps, int semitones) {
  public static final Interval UNISON = new Interval(0, 0);

  public static Interval between(Pitch from, Pitch to) {
    return new Interval(to.staffPosition() - from.staffPosition(), to.midi() - from.midi());
  }

  /** How far it moves a key round the circle of fifths. */
  public int fifths() {
    return 7 * semitones - 12 * steps;
  }

  public static Interval octaves(int count) {
    return new Interval(7 * count, 12 * count);
  }

  public Interval plus(Interval other) {
    return new Interval(steps + other.steps, semitones + other.semitones);
  }

  public Interval reversed() {
    return new Interval(-steps, -semitones);
  }
}
