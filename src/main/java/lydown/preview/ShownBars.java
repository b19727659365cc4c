package lydown.preview;

import java.util.List;
import java.util.Optional;
import lydown.music.Bar;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.cut.BarRange;
import lydown.music.time.Fraction;

/** The bars that are shown alone, by their indexes in the movement; both ends are included. */
record ShownBars(int first, int last) {
  private static final int MOST_BARS = 4;
  // About what one line holds without crowding.
  private static final int MOST_MOMENTS = 24;

  /** It starts where it did as long as the bar is in it, so that the notes stay in their places. */
  static ShownBars around(Movement movement, int bar, Optional<ShownBars> before) {
    return before
        .filter(frame -> frame.first <= bar)
        .map(frame -> from(frame.first, movement))
        .filter(frame -> bar <= frame.last)
        .orElseGet(() -> from(Math.max(0, bar - 1), movement));
  }

  /** As much of the range as the movement has. */
  static Optional<ShownBars> of(Movement movement, BarRange range) {
    List<Bar> bars = movement.bars().all();
    int first = 0;
    while (first < bars.size() && !range.holds(bars.get(first))) {
      first++;
    }
    int last = first;
    while (last + 1 < bars.size() && range.holds(bars.get(last + 1))) {
      last++;
    }
    return first < bars.size() ? Optional.of(new ShownBars(first, last)) : Optional.empty();
  }

  boolean holds(int bar) {
    return first <= bar && bar <= last;
  }

  boolean isNear(ShownBars other) {
    return Math.abs(first - other.first) <= 2 * MOST_BARS;
  }

  /** The number of times at which something begins in these bars. */
  long momentsIn(Movement movement) {
    Fraction start = movement.bars().all().get(first).start();
    Fraction end = movement.bars().all().get(last).end();
    return movement.parts().stream()
        .flatMap(Part::playedVoices)
        .flatMap(
            voice -> voice.events().subList(voice.indexFrom(start), voice.indexFrom(end)).stream())
        .map(Event::start)
        .distinct()
        .count();
  }

  private static ShownBars from(int first, Movement movement) {
    int last = Math.min(first + MOST_BARS, movement.bars().all().size()) - 1;
    while (last > first + 1 && new ShownBars(first, last).momentsIn(movement) > MOST_MOMENTS) {
      last--;
    }
    return new ShownBars(first, last);
  }
}
