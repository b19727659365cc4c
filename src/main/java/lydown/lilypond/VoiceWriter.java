package lydown.lilypond;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Link;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.music.time.Rhythm.Grace;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Writes one voice, a bar to a line. */
final class VoiceWriter {
  private static final int LONGEST_LINE = 160;
  private static final Set<Mark> AT_NOTE_END = Set.of(Link.TIE, Link.SLUR_END, Link.BEAM_END);

  private final Output out;
  private final MovementContext movement;
  private final StaffSigns signs;
  private final Tuplets tuplets = new Tuplets();
  private final List<Directive> forNextNote = new ArrayList<>();
  private Map<Fraction, Fraction> ownGraces = Map.of();
  private Grace grace = Grace.NONE;
  private Fraction now = Fraction.ZERO;
  private @Nullable NoteValue lastValue;
  private boolean needsPadding = true;

  VoiceWriter(Output out, MovementContext movement, StaffSigns signs) {
    this.out = out;
    this.movement = movement;
    this.signs = signs;
  }

  /** A staff's main voice is kept going to the movement's end, or the staff would stop. */
  void write(Voice voice, boolean main) {
    ownGraces = Graces.lengthsIn(voice);
    List<Event> events = joined(voice.events());
    for (int at = 0; at < events.size(); at++) {
      Event event = events.get(at);
      if (event instanceof Directive directive) {
        directive(directive);
      } else {
        skipTo(event.start());
        sound(event, leadsToNote(events, at));
      }
    }
    skipTo(main ? movement.end() : now);
    enter(Grace.NONE);
    tuplets.before(null, out);
    flushCommands();
  }

  private void directive(Directive directive) {
    Sign sign = directive.sign();
    boolean opensMusic = sign instanceof Key || sign instanceof Sign.Clef;
    String code = signs.code(sign).orElse(null);
    if (code == null || (opensMusic && !directive.start().isBefore(movement.end()))) {
      return;
    }
    skipTo(directive.start());
    if (sign instanceof Sign.Command command && !command.lasting()) {
      forNextNote.add(directive);
    } else {
      needsPadding |= opensMusic && grace == Grace.NONE;
      out.word(code, directive.span());
    }
  }

  private void skipTo(Fraction time) {
    if (now.isBefore(time)) {
      enter(Grace.NONE);
      tuplets.before(null, out);
      flushCommands();
      pad();
      out.word("s" + Spellings.length(time.minus(now)));
      lastValue = null;
      advanceTo(time);
    }
  }

  private void sound(Event event, boolean leadsToNote) {
    pad();
    Rhythm rhythm = Tuplets.rhythmOf(event);
    if (rhythm != null && rhythm.isGrace()) {
      enter(grace != Grace.NONE ? grace : leadsToNote ? rhythm.grace() : Grace.PLAIN);
    } else {
      enter(Grace.NONE);
      tuplets.before(rhythm == null ? null : rhythm.tuplet(), out);
    }
    if (movement.highlighted().contains(event.span())) {
      out.word("\\changed");
    }
    if (event instanceof Note note) {
      note(note);
    } else {
      flushCommands();
      rest(event);
    }
    if (!event.length().isZero()) {
      if (rhythm != null) {
        tuplets.after(rhythm, movement.endsBar(event.end()), out);
      }
      advanceTo(event.end());
    }
  }

  private void note(Note note) {
    if (note.heads().stream().anyMatch(head -> head.accidental() == Note.Accidental.FICTA)) {
      out.word("\\ficta");
    }
    NoteValue value = note.rhythm().value();
    String heads = Spellings.heads(note.heads());
    if (!note.rhythm().dotAfterBarline()) {
      flushCommands();
      put(heads, value, note.marks(), note.span());
      return;
    }
    List<Mark> atStart = new ArrayList<>(note.marks());
    atStart.removeAll(AT_NOTE_END);
    atStart.add(Link.TIE);
    out.word("\\once \\omit Tie");
    flushCommands();
    put(heads, new NoteValue(value.log(), value.dots() - 1, value.factor()), atStart, note.span());
    out.word("\\dotAfterBarline");
    List<Mark> atEnd = note.marks().stream().filter(AT_NOTE_END::contains).toList();
    put(heads, new NoteValue(value.log() + value.dots(), 0, value.factor()), atEnd, note.span());
  }

  private void rest(Event event) {
    List<Mark> marks = event.marks().stream().filter(mark -> mark != Link.TIE).toList();
    if (event instanceof Rest rest) {
      put(rest.visible() ? "r" : "s", rest.rhythm().value(), marks, rest.span());
    } else if (event instanceof BarRest bars) {
      NoteValue bar = NoteValue.lasting(bars.barLength());
      lastValue = null;
      put(
          bars.visible() ? "R" : "s",
          new NoteValue(bar.log(), bar.dots(), bar.factor().times(bars.count())),
          marks,
          bars.span());
      lastValue = null;
    }
  }

  private void put(String what, NoteValue value, List<Mark> marks, Span span) {
    String duration = value.equals(lastValue) ? "" : Spellings.value(value);
    out.word((what + duration + Spellings.marks(marks)).stripTrailing(), span);
    lastValue = value;
  }

  /** Commands such as {@code \parenthesize} take what stands straight after them. */
  private void flushCommands() {
    for (Directive command : forNextNote) {
      out.word(signs.code(command.sign()).orElseThrow(), command.span());
      lastValue = null;
    }
    forNextNote.clear();
  }

  private void pad() {
    if (needsPadding) {
      movement
          .graces()
          .padding(now, ownGraces.getOrDefault(now, Fraction.ZERO))
          .ifPresent(out::word);
      lastValue = null;
    }
    needsPadding = false;
  }

  private void enter(Grace next) {
    if (next != grace) {
      out.word(
          switch (next) {
            case NONE -> "}";
            case PLAIN -> "\\grace {";
            case APPOGGIATURA -> "\\appoggiatura {";
            case ACCIACCATURA -> "\\acciaccatura {";
          });
    }
    grace = next;
  }

  private void advanceTo(Fraction time) {
    now = time;
    if (movement.endsBar(time)) {
      int number =
          movement.bars().at(time).number() - (time.isBefore(movement.bars().last().end()) ? 1 : 0);
      out.word(number > 0 && number % 5 == 0 ? "| % " + number : "|");
    } else if (out.column() < LONGEST_LINE) {
      return;
    }
    out.endLine();
    lastValue = null;
  }

  /** An appoggiatura's slur needs a note to end on. */
  private static boolean leadsToNote(List<Event> events, int from) {
    int at = from;
    while (at < events.size() && at < from + 64 && events.get(at).length().isZero()) {
      at++;
    }
    return at < events.size() && events.get(at) instanceof Note;
  }

  /** Whole-bar rests that follow one another become one. */
  private static List<Event> joined(List<Event> events) {
    List<Event> joined = new ArrayList<>(events.size());
    for (Event event : events) {
      int last = joined.size() - 1;
      if (event instanceof BarRest next
          && last >= 0
          && joined.get(last) instanceof BarRest before
          && before.end().equals(next.start())
          && before.barLength().equals(next.barLength())
          && before.visible() == next.visible()
          && before.marks().isEmpty()
          && next.marks().isEmpty()) {
        joined.set(
            last,
            new BarRest(
                before.start(),
                before.barLength(),
                before.count() + next.count(),
                before.visible(),
                List.of(),
                before.span()));
      } else {
        joined.add(event);
      }
    }
    return joined;
  }
}
