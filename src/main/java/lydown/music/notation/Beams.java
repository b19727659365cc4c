package lydown.music.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** A voice's beams: those that are written and, unless beaming is manual, one for each beat. */
public final class Beams {
  /** What one beam does at a note. */
  public enum State {
    BEGIN,
    CONTINUE,
    END,
    FORWARD_HOOK,
    BACKWARD_HOOK
  }

  private final List<Event> events;
  private final Bars bars;
  private final Joins joins;
  private final Map<Integer, List<State>> byEvent = new HashMap<>();
  private final List<Integer> group = new ArrayList<>();

  public Beams(List<Event> events, Bars bars) {
    this.events = events;
    this.bars = bars;
    joins = new Joins(events);
    boolean manual = false;
    boolean written = false;
    for (int index = 0; index < events.size(); index++) {
      Event event = events.get(index);
      if (event instanceof Directive directive) {
        manual = directive.sign() instanceof Sign.Beaming beaming ? beaming.manual() : manual;
      } else if (!event.length().isZero()) {
        boolean starts = event.starts(LineKind.BEAM);
        if (starts || !(written || continuesBeat(event))) {
          close();
        }
        written |= starts;
        if (flagsOf(event) > 0 && (written || !manual)) {
          group.add(index);
        }
        if (event.ends(LineKind.BEAM)) {
          written = false;
          close();
        }
      }
    }
    close();
  }

  /** What each beam does at the event with this index, from the outermost. */
  public List<State> at(int index) {
    return byEvent.getOrDefault(index, List.of());
  }

  private boolean continuesBeat(Event event) {
    if (group.isEmpty() || flagsOf(event) == 0) {
      return false;
    }
    Event last = events.get(group.get(group.size() - 1));
    return last.end().equals(event.start())
        && bars.indexAt(last.start()) == bars.indexAt(event.start())
        && beatOf(last) == beatOf(event);
  }

  private long beatOf(Event event) {
    Bar bar = bars.at(event.start());
    Metre metre = bar.metre();
    long units = bar.beatAt(event.start()).minus(Fraction.ONE).floor();
    if (metre.groups().isEmpty()) {
      return units / (metre.unit() < 8 ? 1 : metre.beats() % 3 == 0 ? 3 : 2);
    }
    int beat = 0;
    while (beat < metre.groups().size() && units >= metre.groups().get(beat)) {
      units -= metre.groups().get(beat++);
    }
    return beat;
  }

  private void close() {
    for (int place = 0; group.size() > 1 && place < group.size(); place++) {
      List<State> beams = new ArrayList<>();
      for (int level = 1; level <= flagsAt(place); level++) {
        boolean before = flagsAt(place - 1) >= level;
        boolean after = flagsAt(place + 1) >= level;
        State hook = place == 0 ? State.FORWARD_HOOK : State.BACKWARD_HOOK;
        beams.add(before ? (after ? State.CONTINUE : State.END) : (after ? State.BEGIN : hook));
      }
      byEvent.put(group.get(place), beams);
    }
    group.clear();
  }

  private int flagsAt(int place) {
    return place < 0 || place >= group.size() ? 0 : flagsOf(events.get(group.get(place)));
  }

  /** The two notes of a tremolo are joined by its own strokes. */
  private int flagsOf(Event event) {
    return event instanceof Note note
            && !note.marks().contains(Mark.Link.NO_BEAM)
            && joins.alternating(note).isEmpty()
        ? Math.max(0, note.rhythm().value().log() - 2)
        : 0;
  }
}
