package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** The events of one voice as they come, with what still waits for a later note. */
final class VoiceBuilder {
  private static final long FINEST = 10_000_000;

  private final Findings findings;
  private final List<Event> events = new ArrayList<>();
  private final OpenLines lines;
  private @Nullable Span tie;
  private @Nullable Span tremolo;
  private Fraction now = Fraction.ZERO;
  private int lastSounding = -1;

  VoiceBuilder(Findings findings) {
    this.findings = findings;
    lines = new OpenLines(findings);
  }

  Fraction now() {
    return now;
  }

  /** Leaves a gap; never goes back. */
  void skipTo(Fraction time) {
    now = now.max(time);
  }

  /** Of two keys, metres or the like in a row, the last counts. */
  Directive direct(Sign sign, Span span) {
    Directive directive = new Directive(now, sign, span);
    for (int at = events.size() - 1; at > lastSounding && at > events.size() - 32; at--) {
      if (events.get(at) instanceof Directive earlier
          && earlier.start().equals(now)
          && replaces(sign, earlier.sign())) {
        events.set(at, directive);
        return directive;
      }
    }
    events.add(directive);
    return directive;
  }

  void replace(Directive old, Sign sign) {
    events.set(events.lastIndexOf(old), new Directive(old.start(), sign, old.span()));
  }

  /** Changes the opening clef if it came from the instrument table and not from the user. */
  void replaceDefaultClef(Clef clef) {
    events.replaceAll(
        event ->
            event instanceof Directive first
                    && first.sign() instanceof Clef
                    && first.span().isNowhere()
                ? first.withSign(clef)
                : event);
  }

  void sound(Event event) {
    lines.leaveNote();
    checkTie(event);
    checkTremolo(event);
    if (event instanceof Note note && note.isTied()) {
      tie = note.span();
    }
    lastSounding = events.size();
    events.add(event);
    now = event.end();
    if (now.denominator() > FINEST) {
      throw new OverLimit("the tuplets and factors up to here divide time too finely");
    }
  }

  /** The last sign of that kind that this voice has had. */
  <S extends Sign> Optional<S> inForce(Class<S> kind) {
    for (int at = events.size() - 1; at >= 0; at--) {
      if (events.get(at) instanceof Directive directive && kind.isInstance(directive.sign())) {
        return Optional.of(kind.cast(directive.sign()));
      }
    }
    return Optional.empty();
  }

  Optional<Event> last() {
    return lastSounding < 0 ? Optional.empty() : Optional.of(events.get(lastSounding));
  }

  /** Puts the mark on the last note or rest. */
  void mark(Mark mark, Span span) {
    if (lastSounding < 0) {
      findings.warning(span, "no note stands before this sign");
      return;
    }
    Event last = events.get(lastSounding);
    boolean repeatable =
        mark instanceof Mark.Text
            || mark instanceof Mark.Fingering
            || (mark instanceof LineEnd end && !end.kind().joinsNotes() && last.starts(end.kind()));
    if ((last.marks().contains(mark) && !repeatable) || !suits(mark, last, span)) {
      return;
    }
    if (last.marks().size() >= 32) {
      throw new OverLimit("this note is over the limit of 32 marks");
    }
    List<Mark> marks = new ArrayList<>(last.marks());
    if (lines.endsOvertaken(mark)) {
      marks.add(0, mark);
    } else {
      marks.addAll(lines.follow(mark, last, lastSounding, span));
    }
    events.set(lastSounding, last.withMarks(marks));
  }

  void reshape(Item.Reshaping reshaping) {
    Note.Shape shape = reshaping.shape();
    if (!(last().orElse(null) instanceof Note note)) {
      findings.warning(reshaping.span(), "no note stands before this sign");
    } else if (shape == null) {
      events.set(
          lastSounding,
          new Rest(
              note.start(), note.rhythm(), true, note.pitches().get(0), note.marks(), note.span()));
    } else {
      events.set(lastSounding, note.withHeads(head -> head.withShape(shape)));
    }
  }

  Voice build(Voice.Role role, int number) {
    lines.finish();
    events.forEach(this::checkEditorial);
    if (tie != null) {
      findings.warning(tie, "no note follows this tie");
    }
    if (tremolo != null) {
      findings.warning(tremolo, "no note follows this tremolo");
    }
    return new Voice(role, number, events);
  }

  /** Warns of a mark that the event cannot have. */
  private boolean suits(Mark mark, Event last, Span span) {
    if (mark.delay().isAfter(last.length())) {
      findings.warning(span, "the note before is over by then");
      return false;
    } else if (mark == Mark.Link.TIE) {
      if (last instanceof Note) {
        tie = span;
      } else {
        findings.warning(span, "a rest cannot be tied");
      }
    } else if (mark instanceof Mark.Tremolo strokes) {
      if (!(last instanceof Note note)
          || note.tremolo().isPresent()
          || !fits(strokes, note.rhythm().value())) {
        findings.warning(span, "a tremolo needs a note that is longer than its value");
        return false;
      }
      tremolo = strokes.withNext() ? span : tremolo;
    }
    return true;
  }

  /** Else an editor's addition would be printed as if the source had it. */
  private void checkEditorial(Event event) {
    for (Mark mark : event.marks()) {
      if (mark.undelayed() instanceof Editorial editorial) {
        if (!hasSubject(editorial, mark, event)) {
          findings.warning(
              event.span(),
              "this has no "
                  + editorial.subject()
                  + " for \\"
                  + Commands.nameOf(Commands.Meaning.EDITORIAL, editorial));
        }
      }
    }
  }

  private static boolean hasSubject(Editorial kind, Mark written, Event event) {
    return switch (kind) {
      case NOTE -> true;
      case ACCIDENTAL -> event instanceof Note;
      case TIE -> event instanceof Note note && note.isTied();
      case SLUR, DYNAMIC, SIGN ->
          event.marks().stream()
              .anyMatch(it -> Editorial.about(it, event.marks()).contains(written));
    };
  }

  private static boolean fits(Mark.Tremolo strokes, NoteValue value) {
    return strokes.log() > value.log()
        && (!strokes.withNext()
            || value.length().dividedBy(NoteValue.of(strokes.log(), 0).length()).isWhole());
  }

  private void checkTremolo(Event next) {
    if (tremolo != null
        && !(events.get(lastSounding) instanceof Note from && from.alternatesWith(next))) {
      findings.warning(tremolo, "a tremolo between two notes needs the same duration for both");
    }
    tremolo = null;
  }

  private void checkTie(Event next) {
    Span open = tie;
    if (open == null || (next instanceof Note grace && grace.isGrace())) {
      return;
    }
    tie = null;
    if (!(events.get(lastSounding) instanceof Note from) || !from.isTied()) {
      return;
    }
    List<Pitch> tied = from.tiedPitches();
    if (!(next instanceof Note to)) {
      findings.warning(open, "this tie leads to a rest");
    } else if (tied.stream()
        .noneMatch(a -> to.pitches().stream().anyMatch(b -> a.midi() == b.midi()))) {
      Pitch first = tied.get(0);
      Pitch second = to.pitches().get(0);
      findings.warning(
          open,
          "this tie joins different pitches, "
              + first
              + " and "
              + second
              + (first.step() == second.step() && first.alteration() != second.alteration()
                  ? "; an accidental holds for its own note only"
                  : ""));
    }
  }

  private static boolean replaces(Sign sign, Sign earlier) {
    if (sign instanceof Sign.Tempo tempo && earlier instanceof Sign.Tempo before) {
      return tempo.printed() == before.printed();
    }
    return sign.getClass() == earlier.getClass()
        && (sign instanceof Sign.OfStaff
            || sign instanceof Metre
            || sign instanceof Sign.NoteSize
            || sign instanceof Sign.HiddenNotes
            || sign instanceof Sign.StemDirection
            || sign instanceof Sign.Partial
            || sign instanceof Sign.BarNumber
            || sign instanceof Sign.Beaming
            || sign instanceof Sign.Stems);
  }
}
