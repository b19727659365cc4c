package lydown.playback.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;

/** Finds where a movement has fermatas, in whichever parts or in its global music. */
public final class Fermatas {
  /** The written time under a fermata. */
  public record Hold(Fraction from, Fraction to, Mark.Fermata.Length length) {}

  private Fermatas() {}

  /** Fermatas that overlap are one, which lasts as long as all of them do. */
  public static List<Hold> in(Movement movement) {
    List<Hold> merged = new ArrayList<>();
    for (Hold hold : written(movement)) {
      Hold last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && hold.from.isBefore(last.to)) {
        Mark.Fermata.Length longer = Collections.max(List.of(hold.length, last.length));
        merged.set(merged.size() - 1, new Hold(hold.from, hold.to.min(last.to), longer));
      } else {
        merged.add(hold);
      }
    }
    return merged;
  }

  private static List<Hold> written(Movement movement) {
    List<Hold> holds = new ArrayList<>();
    Map<Fraction, Fraction> globalEnds = new HashMap<>();
    for (Voice voice : movement.parts().stream().flatMap(Part::ownVoices).toList()) {
      for (TimedMark timed : TimedMark.in(voice.events())) {
        Event event = timed.event();
        if (timed.mark() instanceof Mark.Fermata fermata && !event.length().isZero()) {
          Fraction from = timed.time().isBefore(event.end()) ? timed.time() : event.start();
          Fraction to =
              voice.role() == Voice.Role.SHARED
                  ? globalEnds.computeIfAbsent(
                      from, time -> longestNoteAt(time, movement).orElse(event.end()))
                  : event.end();
          holds.add(new Hold(from, to, fermata.length()));
        }
      }
    }
    holds.sort(Comparator.comparing(Hold::from));
    return holds;
  }

  /** A fermata in global music stands over the notes that start with it. */
  private static Optional<Fraction> longestNoteAt(Fraction time, Movement movement) {
    return movement.parts().stream()
        .flatMap(Part::playedVoices)
        .flatMap(Voice::notes)
        .filter(note -> note.start().equals(time) && !note.isGrace())
        .map(Note::end)
        .max(Comparator.naturalOrder());
  }
}
