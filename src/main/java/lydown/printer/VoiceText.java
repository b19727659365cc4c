package lydown.printer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.syntax.Commands.Meaning;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Writes one voice, a stretch at a time. */
final class VoiceText implements Event.Visitor {
  /** What the voices of a staff share, since a reader meets their notes in the order of writing. */
  record Pen(
      Bars bars, Durations durations, SignText signs, PitchSpelling pitches, LaneText lanes) {}

  /** In one {@code R}. */
  private static final int MOST_BARS = 9999;

  private final int number;
  private final Deque<Event> events;
  private final Pen pen;

  private final Set<LineKind> pedals = EnumSet.noneOf(LineKind.class);
  private SpacedNotes out;
  private Fraction now = Fraction.ZERO;

  /** The note just written, which {@code @} would repeat. */
  private @Nullable Note last;

  /** A tie is open, and would reach a later note if the invisible rest after it were left out. */
  private boolean tied;

  VoiceText(int number, List<Event> events, Pen pen) {
    this.number = number;
    this.events = new ArrayDeque<>(events);
    this.pen = pen;
    out = new SpacedNotes(pen.bars, now);
  }

  int number() {
    return number;
  }

  /** Whether it has anything to show before that time, or with null at all. */
  boolean showsBefore(@Nullable Fraction time) {
    for (Event event : events) {
      if (time != null && !event.start().isBefore(time)) {
        return false;
      } else if ((tied || !isSilence(event)) && !waitsForNote(event)) {
        return true;
      }
    }
    return false;
  }

  /** The voice joins others at that time. */
  void enterAt(Fraction time) {
    now = now.max(time);
    List<Event> waiting = new ArrayList<>();
    while (!events.isEmpty() && events.element().start().isBefore(now)) {
      Event passed = events.remove();
      if (!isSilence(passed)) {
        waiting.add(0, passed);
      } else if (passed.end().isAfter(now)) {
        break;
      }
    }
    waiting.forEach(events::addFirst);
  }

  /**
   * The text up to that time.
   *
   * @param isEnd all that is left belongs to it
   * @param fills whether it must reach that time, with invisible rests if need be
   */
  String upTo(Fraction time, boolean isEnd, boolean fills) {
    out = new SpacedNotes(pen.bars, now);
    last = null;
    while (!events.isEmpty()
        && (isEnd || events.element().start().isBefore(time) || closes(time))) {
      if (!fills && isSilence(events.element()) && !showsBefore(isEnd ? null : time)) {
        break;
      }
      Event event = events.remove();
      if (event instanceof BarRest bars && event.end().isAfter(time)) {
        event = cut(bars, time);
      }
      fillTo(event.start());
      write(event);
    }
    if (fills) {
      fillTo(time);
    }
    return out.text();
  }

  /** Whether it only tells how the voice's next notes look. */
  static boolean waitsForNote(Event event) {
    return event instanceof Directive directive && directive.sign() instanceof Sign.OfVoice;
  }

  static boolean isBreath(Event event) {
    return event instanceof Directive directive && directive.sign() instanceof Sign.Breath;
  }

  @Override
  public void visit(Note note) {
    boolean again = repeats(note);
    Note.Shape shape = PitchSpelling.commonShape(note).orElse(Note.Shape.USUAL);
    sound(
        note.heads().size() == 1 && note.heads().get(0).tied()
            ? note.withMark(Mark.Link.TIE)
            : note,
        note.rhythm(),
        again ? "@" : pen.pitches.of(note),
        shape == Note.Shape.USUAL ? "" : PitchSpelling.shape(shape));
    last = note;
  }

  @Override
  public void visit(Rest rest) {
    Pitch height = rest.height();
    if (height != null && rest.visible()) {
      String placed = "\\" + CommandNames.of(Meaning.PLACED_REST);
      sound(rest, rest.rhythm(), pen.pitches.of(height, rest.start()), placed);
    } else {
      sound(rest, rest.rhythm(), rest.visible() ? "r" : "s", "");
    }
    last = null;
  }

  @Override
  public void visit(BarRest bars) {
    if (bars.count() > MOST_BARS) {
      BarRest first = barRest(bars.start(), bars.barLength(), MOST_BARS, bars.visible());
      visit(first.withMarks(bars.marks()));
      visit(barRest(first.end(), bars.barLength(), bars.count() - MOST_BARS, bars.visible()));
      return;
    }
    String rest = (bars.visible() ? "R" : "S") + (bars.count() == 1 ? "" : "*" + bars.count());
    out.leading(bars.start(), marked(bars, rest, "").strip());
    last = null;
  }

  @Override
  public void visit(Directive directive) {
    if (directive.sign() instanceof Key key) {
      pen.pitches.changeKey(now, key);
    }
    String text = pen.signs.of(directive.sign());
    if (isBreath(directive)) {
      out.trailing(text);
    } else if (!text.isEmpty()) {
      out.leading(now, text);
    }
  }

  private void write(Event event) {
    event.accept(this);
    now = now.max(event.end());
    tied = event instanceof Note note ? note.isTied() : tied && event instanceof Directive;
  }

  private void sound(Event event, Rhythm rhythm, String head, String shape) {
    out.note(event, pen.durations.change(rhythm), marked(event, head, shape));
  }

  private String marked(Event event, String head, String shape) {
    String lanes = number == 1 ? pen.lanes.on(event) : "";
    if (event.marks().isEmpty() && shape.isEmpty()) {
      return head + lanes;
    }
    MarkText marks = MarkText.of(needed(event));
    return marks.before() + head + lanes + marks.after(shape);
  }

  /** Ends come before starts, and a change of pedal needs no release. */
  private List<Mark> needed(Event event) {
    List<Mark> marks = new ArrayList<>(event.marks());
    if (marks.size() > 1 && !event.length().isZero()) {
      marks.sort(
          Comparator.comparing(Mark::delay)
              .thenComparing(mark -> !(mark.undelayed() instanceof LineEnd)));
    }
    List<Mark> needed = new ArrayList<>(marks.size());
    for (Mark mark : marks) {
      if (mark.undelayed() instanceof LineEnd end && pedals.remove(end.kind())) {
        if (marks.contains(LineStart.of(end.kind()).after(mark.delay()))) {
          continue;
        }
      } else if (mark.undelayed() instanceof LineStart start
          && start.kind().isPedal()
          && !event.length().isZero()) {
        pedals.add(start.kind());
      }
      needed.add(mark);
    }
    return needed;
  }

  private boolean repeats(Note note) {
    Note before = last;
    if (before == null || note.heads().size() < 2 || before.heads().size() != note.heads().size()) {
      return false;
    }
    for (int at = 0; at < note.heads().size(); at++) {
      Note.Head head = note.heads().get(at);
      Note.Head earlier = before.heads().get(at);
      if (!head.equals(new Note.Head(earlier.pitch(), Note.Accidental.AS_NEEDED))
          || earlier.shape() != Note.Shape.USUAL) {
        return false;
      }
    }
    return true;
  }

  /** Whether what comes next, at that very time, still belongs to the music before it. */
  private boolean closes(Fraction time) {
    for (Event event : events) {
      if (!event.start().equals(time)) {
        return false;
      } else if (event.isAfterGrace() || isBreath(event)) {
        return true;
      } else if (!(event instanceof Directive)) {
        return false;
      }
    }
    return false;
  }

  private BarRest cut(BarRest bars, Fraction time) {
    int count = (int) time.minus(bars.start()).dividedBy(bars.barLength()).floor();
    events.addFirst(barRest(time, bars.barLength(), bars.count() - count, bars.visible()));
    return barRest(bars.start(), bars.barLength(), count, bars.visible());
  }

  private void fillTo(Fraction time) {
    while (now.isBefore(time)) {
      Bar bar = pen.bars.at(now);
      Fraction length = (bar.end().isAfter(now) ? bar.end().min(time) : time).minus(now);
      if (bar.metre().isMetered() && length.equals(bar.metre().barLength())) {
        write(barRest(now, length, 1, false));
      } else {
        for (NoteValue value : Durations.filling(length)) {
          write(new Rest(now, Rhythm.of(value), false, List.of(), Span.NOWHERE));
        }
      }
    }
  }

  private static BarRest barRest(Fraction start, Fraction barLength, int count, boolean visible) {
    return new BarRest(start, barLength, count, visible, List.of(), Span.NOWHERE);
  }

  /** An invisible rest that holds nothing, not even a tuplet's bracket. */
  private static boolean isSilence(Event event) {
    return event.marks().isEmpty()
        && ((event instanceof Rest rest && !rest.visible() && rest.rhythm().tuplet() == null)
            || (event instanceof BarRest bars && !bars.visible()));
  }
}
