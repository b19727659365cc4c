package lydown.work.resolve;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lydown.music.Event;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** The lines of one voice that have started and not ended, with the places of their signs. */
final class OpenLines {
  private record Open(Span span, Fraction time, int event) {}

  private final Findings findings;
  private final Map<LineKind, Open> open = new EnumMap<>(LineKind.class);

  /** Slurs and beams that were open when the latest note started another: it may still end them. */
  private final Map<LineKind, Open> overtaken = new EnumMap<>(LineKind.class);

  OpenLines(Findings findings) {
    this.findings = findings;
  }

  /**
   * What the event gets for a mark that was written on it.
   *
   * @param index tells the event from the graces at its time
   */
  List<Mark> follow(Mark written, Event event, int index, Span span) {
    Open here = new Open(span, event.start().plus(written.delay()), index);
    Mark mark = written.undelayed();
    if (mark instanceof LineStart start) {
      return start(start.kind(), here)
          ? List.of(new LineEnd(start.kind()).after(written.delay()), written)
          : List.of(written);
    } else if (mark instanceof LineEnd end) {
      return List.of(end(end, here, event));
    } else if (mark instanceof Dynamic) {
      open.computeIfPresent(
          LineKind.SWELL, (kind, swell) -> isSameMoment(swell, here) ? swell : null);
    }
    return List.of(written);
  }

  /** Whether this end is that of a line before the one that starts on its note, as in (a(b)c). */
  boolean endsOvertaken(Mark mark) {
    return mark instanceof LineEnd end && overtaken.remove(end.kind()) != null;
  }

  /** The latest note has all its marks. */
  void leaveNote() {
    overtaken.forEach(
        (kind, earlier) ->
            findings.warning(
                earlier.span(), "this " + kind.word() + " is still open when the next one starts"));
    overtaken.clear();
  }

  void finish() {
    leaveNote();
    open.forEach(
        (kind, start) -> {
          if (kind == LineKind.SWELL) {
            findings.warning(
                start.span(),
                "this crescendo or diminuendo never ends; end it with \\! or a dynamic");
          } else if (!kind.isPedal()) {
            findings.warning(start.span(), "this " + kind.word() + " is never closed");
          }
        });
  }

  /** Whether it takes over from the one before, as a change of pedal does. */
  private boolean start(LineKind kind, Open here) {
    Open earlier = open.put(kind, here);
    if (earlier != null && kind.joinsNotes()) {
      overtaken.put(kind, earlier);
    }
    return earlier != null
        && !kind.joinsNotes()
        && kind != LineKind.SWELL
        && !isSameMoment(earlier, here);
  }

  private Mark end(LineEnd end, Open here, Event event) {
    LineKind kind = end.kind();
    Open start = open.remove(kind);
    if (start == null && !kind.isPedal() && kind != LineKind.SWELL) {
      findings.warning(here.span(), "no " + kind.word() + " is open here");
    } else if (start != null
        && kind.joinsNotes()
        && kind != LineKind.BEAM
        && isSameMoment(start, here)) {
      findings.warning(
          start.span(),
          "this "
              + kind.word()
              + " holds only one note; it opens before its first note, as in (ab)");
    }
    // A line that starts and ends on one note lasts as long as that note.
    boolean onItsOwnNote = start != null && !kind.joinsNotes() && isSameMoment(start, here);
    return end.after(onItsOwnNote ? event.length() : here.time().minus(event.start()));
  }

  private static boolean isSameMoment(Open one, Open other) {
    return one.event() == other.event() && one.time().equals(other.time());
  }
}
