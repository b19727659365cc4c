package lydown.playback.performance;

import lydown.music.Bar;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.playback.route.Ticks;

/**
 * One time through a bar, or through the piece of it on one side of a repeat sign.
 *
 * @param barStart the tick of the bar's beginning: before {@code start} if it is entered late
 * @param key the top staff's
 */
public record PlayedBar(
    String movement, String movementTitle, Bar bar, Key key, long barStart, long start, long end) {
  long ticks() {
    return Math.max(1, end - start);
  }

  /** Where a written time falls, were the music to go straight there from this bar. */
  long tickOf(Fraction time) {
    return barStart + Ticks.of(time) - Ticks.of(bar.start());
  }

  boolean isSameBarAs(PlayedBar other) {
    return movement.equals(other.movement) && bar.number() == other.bar.number();
  }
}
