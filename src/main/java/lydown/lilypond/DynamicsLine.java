package lydown.lilypond;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lydown.music.Event;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/**
 * Moves the dynamics and swells that stand between a keyboard's staves into a voice of their own,
 * and ends a swell by hand wherever LilyPond would not see the dynamic that ends it.
 */
final class DynamicsLine {
  private static final LineEnd END = new LineEnd(LineKind.SWELL);

  private final boolean hasRoom;
  private final NavigableMap<Fraction, Set<Mark>> between = new TreeMap<>();
  private final Part part;

  DynamicsLine(Part whole) {
    hasRoom = whole.staves().size() > 1;
    part =
        whole.withStaves(
            whole.staves().stream()
                .map(
                    staff ->
                        new Staff(staff.voices().stream().map(this::split).toList(), staff.lanes()))
                .toList());
  }

  /** The part with what is left in its voices. */
  Part part() {
    return part;
  }

  /** Invisible rests that carry the marks between the staves; none if there are no such marks. */
  Optional<Voice> voice(Fraction end) {
    List<Event> events = new ArrayList<>();
    between.forEach(
        (time, marks) -> {
          if (time.isBefore(end)) {
            Fraction next = Objects.requireNonNullElse(between.higherKey(time), end);
            events.add(
                new Rest(
                    time,
                    Rhythm.of(NoteValue.lasting(next.minus(time))),
                    false,
                    List.copyOf(marks),
                    Span.NOWHERE));
          } else if (!events.isEmpty()) {
            for (Mark mark : marks) {
              Event last = events.remove(events.size() - 1);
              events.add(last.withMark(mark.after(last.length())));
            }
          }
        });
    return events.isEmpty()
        ? Optional.empty()
        : Optional.of(new Voice(Voice.Role.SHARED, 1, events));
  }

  private Voice split(Voice voice) {
    if (voice.events().stream()
        .allMatch(
            event ->
                event.marks().stream()
                    .noneMatch(mark -> LineKind.SWELL.isEndedBy(mark.undelayed())))) {
      return voice;
    }
    Map<Event, List<Mark>> added = new HashMap<>();
    for (DrawnLine line : DrawnLine.in(voice.events())) {
      TimedMark end = line.end();
      if (line.kind() != LineKind.SWELL || end == null) {
        continue;
      }
      boolean unseen =
          isBetween(line.start()) != isBetween(end.mark())
              || (end.mark() instanceof Dynamic dynamic && !dynamic.kind().isPlain());
      if (unseen && isBetween(line.start())) {
        put(end.time(), END);
      } else if (unseen) {
        added
            .computeIfAbsent(end.event(), event -> new ArrayList<>())
            .add(END.after(end.time().minus(end.event().start())));
      }
    }
    return voice.withEvents(
        voice.events().stream()
            .map(
                event ->
                    event.marks().isEmpty()
                        ? event
                        : split(event, added.getOrDefault(event, List.of())))
            .toList());
  }

  private Event split(Event event, List<Mark> added) {
    List<Mark> kept = new ArrayList<>(added);
    for (Mark mark : event.marks()) {
      if (isBetween(mark.undelayed())) {
        put(event.start().plus(mark.delay()), mark.undelayed());
        Editorial.about(mark, event.marks())
            .forEach(it -> put(event.start().plus(it.delay()), it.undelayed()));
      } else if (!added.contains(mark)) {
        kept.add(mark);
      }
    }
    return event.withMarks(kept);
  }

  private void put(Fraction time, Mark mark) {
    between.computeIfAbsent(time, unused -> new LinkedHashSet<>()).add(mark);
  }

  private boolean isBetween(Mark mark) {
    return hasRoom
        && ((mark instanceof Dynamic dynamic && dynamic.placement() == Mark.Placement.BETWEEN)
            || (mark instanceof LineStart start && start.placement() == Mark.Placement.BETWEEN));
  }
}
