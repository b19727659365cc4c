package lydown.turns;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.time.Fraction;

/** When some voices have no note. */
final class Silences {
  /** From the end of one note to the start of the next. It is empty within a phrase. */
  record Gap(Fraction from, Fraction to) {}

  // From the start of each run of notes to its end.
  private final NavigableMap<Fraction, Fraction> runs = new TreeMap<>();

  Silences(Stream<Voice> voices) {
    List<Note> notes =
        voices.flatMap(Voice::notes).sorted(Comparator.comparing(Note::start)).toList();
    for (Note note : notes) {
      Map.Entry<Fraction, Fraction> last = runs.lastEntry();
      if (last != null && !note.start().isAfter(last.getValue())) {
        runs.put(last.getKey(), last.getValue().max(note.end()));
      } else {
        runs.put(note.start(), note.end());
      }
    }
  }

  /** None before the first note and after the last, where the silence reaches another movement. */
  Optional<Gap> around(Fraction time) {
    Map.Entry<Fraction, Fraction> before = runs.lowerEntry(time);
    Fraction next = runs.ceilingKey(time);
    if (before != null && before.getValue().isAfter(time)) {
      return Optional.of(new Gap(time, time));
    }
    return before == null || next == null
        ? Optional.empty()
        : Optional.of(new Gap(before.getValue(), next));
  }

  /** The start of the silence that reaches this time, or else the time itself. */
  Fraction since(Fraction time) {
    Map.Entry<Fraction, Fraction> before = runs.lowerEntry(time);
    return before == null ? Fraction.ZERO : before.getValue().min(time);
  }

  /** The first time from this one on at which a note sounds. */
  Fraction until(Fraction time) {
    Map.Entry<Fraction, Fraction> before = runs.lowerEntry(time);
    Fraction next = runs.ceilingKey(time);
    return next == null || (before != null && before.getValue().isAfter(time)) ? time : next;
  }
}
