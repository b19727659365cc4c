package lydown.music.cut;

import java.util.ArrayList;
import java.util.List;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Link;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;

/** The notes and rests of a voice between two times, made whole where the cut goes through them. */
public final class VoiceCut {
  private VoiceCut() {}

  /** They keep their times. A slur or tie that is cut at its very end becomes half an arc. */
  public static List<Event> sounding(Voice voice, Fraction from, Fraction to) {
    List<Event> events = new ArrayList<>();
    List<Event> before = new ArrayList<>();
    for (Event event : voice.events()) {
      if (event instanceof Directive) {
        continue;
      } else if (event.isAfterGrace() ? event.start().isAfter(to) : !event.start().isBefore(to)) {
        break;
      }
      if (event.end().isAfter(from) || (!event.start().isBefore(from) && !event.isAfterGrace())) {
        events.add(clipped(event, from, to));
      }
      if (event.start().isBefore(from) || events.isEmpty()) {
        before.add(
            event.end().isAfter(from)
                ? event.withoutMarks(mark -> !isBefore(mark, event, from))
                : event);
      }
    }
    if (events.isEmpty()) {
      return events;
    }
    if (!before.isEmpty() && before.get(before.size() - 1) instanceof Note note && note.isTied()) {
      events.set(0, linked(events.get(0), Link.TIE_ARRIVING));
    }
    if (events.get(events.size() - 1) instanceof Note note) {
      events.set(events.size() - 1, withNoNextNote(note));
    }
    CrossingLines.mend(before, events);
    return events;
  }

  /** A rest takes no such link, and a note takes it once. */
  static Event linked(Event event, Mark link) {
    return event instanceof Note && !event.marks().contains(link) ? event.withMark(link) : event;
  }

  private static Event withNoNextNote(Note note) {
    Event alone =
        note.withHeads(head -> head.withTies(false, head.heldOver()))
            .withoutMarks(mark -> mark == Link.TIE || mark == Link.GLISSANDO);
    return note.isTied() ? linked(alone, Link.TIE_LEAVING) : alone;
  }

  private static boolean isBefore(Mark mark, Event event, Fraction time) {
    return event.start().plus(mark.delay()).isBefore(time);
  }

  private static Event clipped(Event event, Fraction from, Fraction to) {
    Fraction start = event.start().max(from);
    Fraction length = event.end().min(to).minus(start);
    if (length.equals(event.length())) {
      return event;
    }
    List<Mark> marks = marksWithin(event, start, to);
    if (event instanceof BarRest bars) {
      Fraction count = length.dividedBy(bars.barLength());
      return count.isWhole()
          ? new BarRest(
              start, bars.barLength(), (int) count.floor(), bars.visible(), marks, event.span())
          : new Rest(start, Rhythm.of(NoteValue.lasting(length)), false, marks, event.span());
    }
    if (event instanceof Note note) {
      // Half a tie tells that the note goes on beyond the cut.
      Event cut =
          new Note(start, shortened(note.rhythm(), length), note.heads(), marks, note.span());
      cut = note.start().isBefore(from) ? linked(cut, Link.TIE_ARRIVING) : cut;
      return note.end().isAfter(to) ? linked(cut, Link.TIE_LEAVING) : cut;
    }
    Rest rest = (Rest) event;
    return new Rest(
        start, shortened(rest.rhythm(), length), rest.visible(), rest.height(), marks, rest.span());
  }

  /** A length that no value has keeps the look of the written one. */
  private static Rhythm shortened(Rhythm whole, Fraction length) {
    Fraction share = length.dividedBy(whole.length());
    NoteValue written = whole.value();
    NoteValue value = NoteValue.lasting(written.length().times(share));
    if (!value.factor().equals(Fraction.ONE)) {
      value = new NoteValue(written.log(), written.dots(), written.factor().times(share));
    }
    return new Rhythm(value, whole.tuplet(), Rhythm.Grace.NONE, false);
  }

  /** Of those before the cut a note keeps all but its lines, which are taken up by themselves. */
  private static List<Mark> marksWithin(Event event, Fraction start, Fraction to) {
    List<Mark> marks = new ArrayList<>();
    for (Mark mark : event.marks()) {
      Fraction time = event.start().plus(mark.delay());
      if (time.isWithin(start, to) || (time.equals(to) && mark.undelayed() instanceof LineEnd)) {
        marks.add(mark.after(time.minus(start)));
      } else if (event instanceof Note
          && mark.delay().isZero()
          && !(mark instanceof LineStart || mark instanceof LineEnd || mark instanceof Dynamic)) {
        marks.add(mark);
      }
    }
    return List.copyOf(marks);
  }
}
