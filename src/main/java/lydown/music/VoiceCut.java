package lydown.music;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Mark.Link;
import org.jspecify.annotations.Nullable;

/** The notes and rests of a voice between two times, made whole where the cut goes through them. */
public final class VoiceCut {
  private static final Mark ARRIVING = new Mark.Articulation("repeatTie", Mark.Placement.AUTO);
  private static final Mark LEAVING = new Mark.Articulation("laissezVibrer", Mark.Placement.AUTO);

  private VoiceCut() {}

  /** They keep their times. A slur or tie that is cut at its very end becomes half an arc. */
  public static List<Event> sounding(Voice voice, Fraction from, Fraction to) {
    List<Event> events = new ArrayList<>();
    List<Event> before = new ArrayList<>();
    for (Event event : voice.events()) {
      if (!event.start().isBefore(to)) {
        break;
      } else if (!(event instanceof Directive)) {
        boolean inside = event.end().isAfter(from) || !event.start().isBefore(from);
        (inside ? events : before).add(inside ? clipped(event, from, to) : event);
      }
    }
    if (events.isEmpty()) {
      return events;
    }
    int last = events.size() - 1;
    if (!before.isEmpty() && before.get(before.size() - 1).marks().contains(Link.TIE)) {
      change(events, 0, null, ARRIVING);
    }
    if (events.get(last).marks().contains(Link.TIE)) {
      change(events, last, Link.TIE, LEAVING);
    }
    mend(before, events, Link.SLUR_START, Link.SLUR_END);
    mend(before, events, Link.BEAM_START, Link.BEAM_END);
    return events;
  }

  private static void mend(List<Event> before, List<Event> events, Link start, Link end) {
    boolean slur = start == Link.SLUR_START;
    if (isOpenAfter(before, start, end)) {
      boolean endsAtOnce = events.get(0).marks().contains(end);
      change(events, 0, endsAtOnce ? end : null, endsAtOnce ? (slur ? ARRIVING : null) : start);
    }
    int last = events.size() - 1;
    if (isOpenAfter(events, start, end)) {
      boolean startsLast = events.get(last).marks().contains(start);
      change(events, last, startsLast ? start : null, startsLast ? (slur ? LEAVING : null) : end);
    }
  }

  private static boolean isOpenAfter(List<Event> events, Link start, Link end) {
    for (int at = events.size() - 1; at >= 0; at--) {
      List<Mark> marks = events.get(at).marks();
      if (marks.contains(start) || marks.contains(end)) {
        return marks.contains(start);
      }
    }
    return false;
  }

  private static void change(
      List<Event> events, int at, @Nullable Mark removed, @Nullable Mark added) {
    Event event = events.get(at);
    List<Mark> marks = new ArrayList<>(event.marks());
    marks.remove(removed);
    if (added != null
        && !marks.contains(added)
        && (added instanceof Link || event instanceof Note)) {
      marks.add(added);
    }
    events.set(at, event.withMarks(marks));
  }

  private static Event clipped(Event event, Fraction from, Fraction to) {
    Fraction start = event.start().max(from);
    Fraction length = event.end().min(to).minus(start);
    if (length.equals(event.length())) {
      return event;
    }
    List<Mark> marks = start.equals(event.start()) ? event.marks() : List.of();
    Rhythm rhythm = Rhythm.of(NoteValue.lasting(length));
    if (event instanceof BarRest bars) {
      Fraction count = length.dividedBy(bars.barLength());
      return count.isWhole()
          ? new BarRest(
              start, bars.barLength(), (int) count.floor(), bars.visible(), marks, event.span())
          : new Rest(start, rhythm, false, marks, event.span());
    }
    return event instanceof Note note
        ? new Note(start, rhythm, note.heads(), event.marks(), event.span())
        : new Rest(
            start,
            rhythm,
            event instanceof Rest rest && rest.visible(),
            event.marks(),
            event.span());
  }
}
