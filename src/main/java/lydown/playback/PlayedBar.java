package lydown.playback;

import lydown.music.Bar;
import lydown.music.Key;

/**
 * One time through a bar, or through the piece of it on one side of a repeat sign.
 *
 * @param barStart the tick of the bar's beginning: before {@code start} if it is entered late
 * @param key the top staff's
 */
public record PlayedBar(
    String movement, String movementTitle, Bar bar, Key key, long barStart, long start, long end) {
  boolean isSameBarAs(PlayedBar other) {
    return movement.equals(other.movement) && bar.number() == other.bar.number();
  }
}
