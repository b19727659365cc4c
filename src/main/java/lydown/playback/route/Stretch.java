package lydown.playback.route;

import lydown.music.time.Fraction;

/** Written time that is played straight through. */
public record Stretch(Fraction from, Fraction to) {
  public long ticks() {
    return Ticks.of(to) - Ticks.of(from);
  }

  /** The same stretch, begun at that tick of the performance. */
  public Placed at(long tick) {
    return new Placed(from, to, tick - Ticks.of(from));
  }

  /** A stretch with its place in the performance. */
  public record Placed(Fraction from, Fraction to, long shift) {
    /** Times outside the stretch count as its nearer end. */
    public long tickOf(Fraction time) {
      return Ticks.of(time.max(from).min(to)) + shift;
    }
  }
}
