package lydown.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** A voice's beams: those that are written and, unless beaming is manual, one for each beat. */
final class Beams {
  private final List<Event> events;
  private final Bars bars;
  private final Map<Integer, List<String>> byEvent = new HashMap<>();
  private final List<Integer> group = new ArrayList<>();

  Beams(List<Event> events, Bars bars) {
    this.events = events;
    this.bars = bars;
    boolean manual = false;
    boolean written = false;
    for (int index = 0; index < events.size(); index++) {
      Event event = events.get(index);
      if (event instanceof Directive directive) {
        manual = directive.sign() instanceof Sign.Beaming beaming ? beaming.manual() : manual;
      } else if (!event.length().isZero()) {
        boolean starts = event.marks().contains(Mark.Link.BEAM_START);
        if (starts || !(written || continuesBeat(event))) {
          close();
        }
        written |= starts;
        if (flagsOf(event) > 0 && (written || !manual)) {
          group.add(index);
        }
        if (event.marks().contains(Mark.Link.BEAM_END)) {
          written = false;
          close();
        }
      }
    }
    close();
  }

  /** What each beam does at the event with this index, from the outermost. */
  List<String> at(int index) {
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
    int together = metre.unit() < 8 ? 1 : metre.beats() % 3 == 0 ? 3 : 2;
    return bar.beatAt(event.start()).minus(Fraction.ONE).floor() / together;
  }

  private void close() {
    for (int place = 0; group.size() > 1 && place < group.size(); place++) {
      List<String> beams = new ArrayList<>();
      for (int level = 1; level <= flagsAt(place); level++) {
        boolean before = flagsAt(place - 1) >= level;
        boolean after = flagsAt(place + 1) >= level;
        String hook = place == 0 ? "forward hook" : "backward hook";
        beams.add(before ? (after ? "continue" : "end") : (after ? "begin" : hook));
      }
      byEvent.put(group.get(place), beams);
    }
    group.clear();
  }

  private int flagsAt(int place) {
    return place < 0 || place >= group.size() ? 0 : flagsOf(events.get(group.get(place)));
  }

  private static int flagsOf(Event event) {
    return event instanceof Note note ? Math.max(0, note.rhythm().value().log() - 2) : 0;
  }
}
