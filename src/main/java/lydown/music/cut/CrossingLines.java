package lydown.music.cut;

import java.util.List;
import lydown.music.Event;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.notation.DrawnLine;

/** Lets the slurs, hairpins and other lines that cross a cut run on to its edge. */
final class CrossingLines {
  private CrossingLines() {}

  /** Changes the events inside the cut, of which there is at least one. */
  static void mend(List<Event> before, List<Event> inside) {
    for (DrawnLine line : DrawnLine.in(before)) {
      if (line.end() == null) {
        takeUp(line.start(), inside);
      }
    }
    for (DrawnLine line : DrawnLine.in(inside)) {
      if (line.end() == null && !line.kind().isPedal()) {
        runOut(line, inside);
      }
    }
  }

  private static void takeUp(LineStart start, List<Event> events) {
    LineKind kind = start.kind();
    Event first = events.get(0);
    if (first.marks().stream().noneMatch(kind::isEndedBy)) {
      events.set(0, first.withMark(start.reaching(true, false)));
    } else if (first.ends(kind)) {
      events.set(
          0,
          withStump(first.withoutMarks(new LineEnd(kind)::equals), kind, Mark.Link.TIE_ARRIVING));
    }
  }

  private static void runOut(DrawnLine line, List<Event> events) {
    LineStart start = line.start();
    LineEnd end = new LineEnd(line.kind());
    int last = events.size() - 1;
    int at = last;
    while (events.get(at).marks().stream().noneMatch(mark -> mark.undelayed().equals(start))) {
      at--;
    }
    if (!line.kind().joinsNotes()) {
      events.set(last, events.get(last).withMark(end.after(events.get(last).length())));
    } else if (at == last) {
      events.set(
          last,
          withStump(
              events.get(last).withoutMarks(start::equals), line.kind(), Mark.Link.TIE_LEAVING));
    } else {
      events.set(
          at,
          events
              .get(at)
              .withoutMarks(start::equals)
              .withMark(start.reaching(start.reach().before(), true)));
      events.set(last, events.get(last).withMark(end));
    }
  }

  /** What is left of a line that has only one note inside the cut. */
  private static Event withStump(Event event, LineKind kind, Mark halfArc) {
    // Left alone with half a beam, a note would be beamed to its other neighbour.
    return kind.joinsNotes()
        ? VoiceCut.linked(event, kind == LineKind.BEAM ? Mark.Link.NO_BEAM : halfArc)
        : event;
  }
}
