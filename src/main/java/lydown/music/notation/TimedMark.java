package lydown.music.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lydown.music.Event;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;

/** A mark at its own moment, which for a delayed one is later than its note's start. */
public record TimedMark(Fraction time, Mark mark, Event event) {
  /** The marks of these events in time order, none of them delayed any more. */
  public static List<TimedMark> in(List<Event> events) {
    List<TimedMark> all = new ArrayList<>();
    for (Event event : events) {
      for (Mark mark : event.marks()) {
        all.add(new TimedMark(event.start().plus(mark.delay()), mark.undelayed(), event));
      }
    }
    all.sort(Comparator.comparing(TimedMark::time));
    return all;
  }
}
