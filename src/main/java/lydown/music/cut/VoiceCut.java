package lydown.music.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Link;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/** The notes and rests of a voice between two times, made whole where the cut goes through them. */
public final class VoiceCut {
  private static final Mark ARRIVING = new Mark.Articulation("repeatTie", Mark.Placement.AUTO);
  private static final Mark LEAVING = new Mark.Articulation("laissezVibrer", Mark.Placement.AUTO);

  // Left alone with half a beam, a note would be beamed to its other neighbour.
  private static final Mark FLAGGED = new Mark.Articulation("noBeam", Mark.Placement.AUTO);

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
      change(events, 0, endsAtOnce ? end : null, endsAtOnce ? (slur ? ARRIVING : FLAGGED) : start);
    }
    int last = events.size() - 1;
    if (isOpenAfter(events, start, end)) {
      boolean startsLast = events.get(last).marks().contains(start);
      change(
          events, last, startsLast ? start : null, startsLast ? (slur ? LEAVING : FLAGGED) : end);
    }
  }

  static boolean isOpenAfter(List<Event> events, Link start, Link end) {
    return openAfter(events, start::equals, end::equals).isPresent();
  }

  /** The mark that started something which still goes on after these events. */
  static Optional<Mark> openAfter(
      List<Event> events, Predicate<Mark> starts, Predicate<Mark> ends) {
    for (int at = events.size() - 1; at >= 0; at--) {
      List<Mark> marks = events.get(at).marks();
      if (!marks.isEmpty() && marks.stream().anyMatch(starts.or(ends))) {
        return marks.stream().filter(starts).findFirst();
      }
    }
    return Optional.empty();
  }

  private static void change(List<Event> events, int at, @Nullable Mark removed, Mark added) {
    Event event = events.get(at);
    List<Mark> marks = new ArrayList<>(event.marks());
    marks.remove(removed);
    if (!marks.contains(added) && (added instanceof Link || event instanceof Note)) {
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
    if (event instanceof BarRest bars) {
      Fraction count = length.dividedBy(bars.barLength());
      return count.isWhole()
          ? new BarRest(
              start, bars.barLength(), (int) count.floor(), bars.visible(), marks, event.span())
          : new Rest(start, Rhythm.of(NoteValue.lasting(length)), false, marks, event.span());
    }
    if (event instanceof Note note) {
      return new Note(
          start,
          shortened(note.rhythm(), length),
          note.heads(),
          tiedOn(note, from, to),
          note.span());
    }
    Rest rest = (Rest) event;
    return new Rest(
        start, shortened(rest.rhythm(), length), rest.visible(), rest.marks(), rest.span());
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

  /** Half a tie tells that the note goes on beyond the cut. */
  private static List<Mark> tiedOn(Note note, Fraction from, Fraction to) {
    List<Mark> marks = new ArrayList<>(note.marks());
    if (note.start().isBefore(from)) {
      marks.add(ARRIVING);
    }
    if (note.end().isAfter(to)) {
      marks.add(LEAVING);
    }
    return List.copyOf(marks);
  }
}
