package lydown.work.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** The events of one voice as they come, with its open slur, beam and tie. */
final class VoiceBuilder {
  private static final long FINEST = 10_000_000;

  private final Findings findings;
  private final List<Event> events = new ArrayList<>();
  private final Map<Mark.Link, Span> open = new EnumMap<>(Mark.Link.class);
  private Fraction now = Fraction.ZERO;
  private int lastSounding = -1;

  VoiceBuilder(Findings findings) {
    this.findings = findings;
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
  void replaceDefaultClef(Sign.Clef clef) {
    events.replaceAll(
        event ->
            event instanceof Directive first
                    && first.sign() instanceof Sign.Clef
                    && first.span().isNowhere()
                ? first.withSign(clef)
                : event);
  }

  void sound(Event event) {
    checkTie(event);
    lastSounding = events.size();
    events.add(event);
    now = event.end();
    if (now.denominator() > FINEST) {
      throw new OverLimit("the tuplets and factors up to here divide time too finely");
    }
  }

  /** Puts the mark on the last note or rest. */
  void mark(Mark mark, Span span) {
    if (lastSounding < 0) {
      findings.warning(span, "no note stands before this sign");
      return;
    }
    Event last = events.get(lastSounding);
    if (last.marks().contains(mark) && !(mark instanceof Mark.Text)) {
      return;
    }
    if (mark instanceof Mark.Link link) {
      follow(link, last, span);
    }
    if (last.marks().size() >= 32) {
      throw new OverLimit("this note is over the limit of 32 marks");
    }
    List<Mark> marks = new ArrayList<>(last.marks());
    marks.add(mark);
    events.set(lastSounding, last.withMarks(List.copyOf(marks)));
  }

  Voice build(Voice.Role role, int number) {
    open.forEach(
        (link, span) ->
            findings.warning(
                span,
                link == Mark.Link.TIE
                    ? "no note follows this tie"
                    : "this " + name(link) + " is never closed"));
    return new Voice(role, number, List.copyOf(events));
  }

  private void follow(Mark.Link link, Event last, Span span) {
    switch (link) {
      case TIE -> {
        if (last instanceof Note) {
          open.put(link, span);
        } else {
          findings.warning(span, "a rest cannot be tied");
        }
      }
      case SLUR_START, BEAM_START -> {
        Span earlier = open.put(link, span);
        if (earlier != null) {
          findings.warning(
              earlier, "this " + name(link) + " is still open when the next one starts");
        }
      }
      case SLUR_END, BEAM_END -> {
        if (open.remove(link == Mark.Link.SLUR_END ? Mark.Link.SLUR_START : Mark.Link.BEAM_START)
            == null) {
          findings.warning(span, "no " + name(link) + " is open here");
        }
      }
    }
  }

  private void checkTie(Event next) {
    Span tie = next instanceof Note grace && grace.isGrace() ? null : open.remove(Mark.Link.TIE);
    if (tie == null || !(events.get(lastSounding) instanceof Note from) || !from.isTied()) {
      return;
    }
    if (!(next instanceof Note to)) {
      findings.warning(tie, "this tie leads to a rest");
    } else if (from.pitches().stream()
        .noneMatch(a -> to.pitches().stream().anyMatch(b -> a.midi() == b.midi()))) {
      findings.warning(
          tie,
          "this tie joins different pitches, "
              + from.pitches().get(0)
              + " and "
              + to.pitches().get(0)
              + "; an accidental holds for its own note only");
    }
  }

  private static String name(Mark.Link link) {
    return link == Mark.Link.SLUR_START || link == Mark.Link.SLUR_END ? "slur" : "beam";
  }

  private static boolean replaces(Sign sign, Sign earlier) {
    if (sign instanceof Sign.Tempo tempo && earlier instanceof Sign.Tempo before) {
      return tempo.printed() == before.printed();
    }
    return sign.getClass() == earlier.getClass()
        && (sign instanceof Key
            || sign instanceof Metre
            || sign instanceof Sign.Clef
            || sign instanceof Sign.Partial
            || sign instanceof Sign.BarNumber
            || sign instanceof Sign.Beaming
            || sign instanceof Sign.Stems);
  }
}
