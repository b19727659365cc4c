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
    List<Fraction> moments = momentsOf(movement);
    return before
        .filter(frame -> frame.first <= bar)
        .map(frame -> from(frame.first, movement.bars().all(), moments))
        .filter(frame -> bar <= frame.last)
        .orElseGet(() -> from(Math.max(0, bar - 1), movement.bars().all(), moments));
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

  /** The number of times at which something begins in these bars. */
  long momentsIn(Movement movement) {
    List<Bar> bars = movement.bars().all();
    return count(momentsOf(movement), bars.get(first), bars.get(last));
  }

  private static List<Fraction> momentsOf(Movement movement) {
    return movement.parts().stream()
        .flatMap(Part::playedVoices)
        .flatMap(voice -> voice.events().stream())
        .map(Event::start)
        .toList();
  }

  private static ShownBars from(int first, List<Bar> bars, List<Fraction> moments) {
    int last = Math.min(first + MOST_BARS, bars.size()) - 1;
    while (last > first + 1 && count(moments, bars.get(first), bars.get(last)) > MOST_MOMENTS) {
      last--;
    }
    return new ShownBars(first, last);
  }

  private static long count(List<Fraction> moments, Bar first, Bar last) {
    Fraction end = last.end();
    return moments.stream()
        .filter(time -> !time.isBefore(first.start()) && time.isBefore(end))
        .distinct()
        .count();
  }
}
