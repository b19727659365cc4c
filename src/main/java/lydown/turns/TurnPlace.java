package lydown.turns;

import lydown.music.time.Fraction;

/**
 * What a page turn costs from this time on, until the next place.
 *
 * @param cost 0 with all the time in the world, and {@link #IN_MID_PHRASE} with none
 * @param quick the page should end with "V.S."
 * @param bad the player has to leave out notes, and the editor is told
 */
public record TurnPlace(Fraction time, int cost, boolean quick, boolean bad) {
  /** The page breaker's costs for blank pages and tight lines are set against this. */
  public static final int IN_MID_PHRASE = 1000;

  boolean isLike(TurnPlace other) {
    return cost == other.cost && quick == other.quick && bad == other.bad;
  }
}
