package lydown.lilypond;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.notation.TupletGroups;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;

/** Writes one voice, a bar to a line. */
final class VoiceWriter implements Event.Visitor {
  private static final int LONGEST_LINE = 160;
  private static final Pattern BARE_NAME = Pattern.compile("\\\\[A-Za-z]+");

  private final Output out;
  private final MovementContext movement;
  private final StaffSigns signs;
  private final List<Event> events;
  private final TupletGroups tuplets;
  private final NoteWriter notes;
  private final Map<Fraction, Fraction> ownGraces;
  private int at;

  private Rhythm.Grace grace = Rhythm.Grace.NONE;
  private Fraction now = Fraction.ZERO;
  private boolean needsPadding = true;

  VoiceWriter(Output out, MovementContext movement, StaffSigns signs, Voice voice) {
    this.out = out;
    this.movement = movement;
    this.signs = signs;
    events = joined(voice.events());
    tuplets = new TupletGroups(events, movement.bars());
    notes = new NoteWriter(out, movement.highlighted());
    ownGraces = Graces.lengthsIn(voice);
  }

  /** A staff's main voice is kept going to the movement's end, or the staff would stop. */
  void write(boolean main) {
    for (at = 0; at < events.size(); at++) {
      events.get(at).accept(this);
    }
    skipTo(main ? movement.end() : now);
    enter(Rhythm.Grace.NONE);
    notes.flushCommands();
  }

  @Override
  public void visit(Directive directive) {
    Sign sign = directive.sign();
    boolean opensMusic = sign instanceof Key || sign instanceof Clef;
    String code = signs.code(sign).orElse(null);
    if (code == null || (opensMusic && !directive.start().isBefore(movement.end()))) {
      return;
    }
    skipTo(directive.start());
    if (sign instanceof Sign.Command command && !command.lasting()) {
      notes.beforeNextNote(code, directive.span());
    } else {
      needsPadding |= opensMusic && grace == Rhythm.Grace.NONE;
      out.word(code, directive.span());
    }
  }

  @Override
  public void visit(Note note) {
    begin(note);
    joinArpeggio(note);
    int first = at;
    int next = nextSounding();
    Mark.Tremolo tremolo = note.tremolo().orElse(null);
    if (tremolo != null && next < events.size() && note.alternatesWith(events.get(next))) {
      NoteValue quick = NoteValue.of(tremolo.log(), 0);
      out.word(
          "\\repeat tremolo " + note.rhythm().value().length().dividedBy(quick.length()) + " {");
      notes.alternating(note, quick);
      signsUpTo(next);
      notes.alternating((Note) events.get(next), quick);
      out.word("}");
    } else if (!note.isGrace() && next < events.size() && events.get(next).isAfterGrace()) {
      out.word("\\afterGrace 15/16 {");
      notes.write(note);
      out.word("} {");
      for (; next < events.size() && events.get(next).isAfterGrace(); next = nextSounding()) {
        signsUpTo(next);
        notes.write(events.get(next));
      }
      out.word("}");
    } else {
      notes.write(note);
    }
    finish(first);
  }

  @Override
  public void visit(Rest rest) {
    begin(rest);
    notes.write(rest);
    finish(at);
  }

  @Override
  public void visit(BarRest bars) {
    begin(bars);
    notes.write(bars);
    finish(at);
  }

  /** One note cannot be spread, so its sign joins those of the other voices and hands. */
  private void joinArpeggio(Note note) {
    if (note.heads().size() == 1
        && signs.part().staves().size() > 1
        && note.marks().stream().anyMatch(Mark.Arpeggio.class::isInstance)) {
      out.word("\\once \\set PianoStaff.connectArpeggios = ##t");
    }
  }

  private void begin(Event event) {
    skipTo(event.start());
    pad();
    Rhythm.Grace kind = event.writtenRhythm().map(Rhythm::grace).orElse(Rhythm.Grace.NONE);
    if (kind == Rhythm.Grace.NONE) {
      enter(kind);
    } else if (grace == Rhythm.Grace.NONE) {
      enter(leadsToNote() ? kind : Rhythm.Grace.PLAIN);
    }
    openTuplets(at);
  }

  private void openTuplets(int index) {
    for (TupletGroups.Group group : tuplets.startingAt(index)) {
      out.word("\\tuplet " + group.tuplet().actual() + "/" + group.tuplet().normal() + " {");
    }
  }

  /** After the events from that index up to the present one, which were written as one. */
  private void finish(int first) {
    for (int index = first; index <= at; index++) {
      // A bracket that would open between the two notes of a tremolo opens after them.
      if (index > first) {
        openTuplets(index);
      }
      tuplets.endingAt(index).forEach(group -> out.word("}"));
    }
    Fraction end = events.get(at).end();
    if (end.isAfter(now)) {
      advanceTo(end);
    }
  }

  /** Goes on to the event of that index, with the signs on the way. */
  private void signsUpTo(int next) {
    for (at++; at < next; at++) {
      Directive directive = (Directive) events.get(at);
      signs.code(directive.sign()).ifPresent(code -> out.word(code, directive.span()));
    }
  }

  private int nextSounding() {
    int next = at + 1;
    while (next < events.size() && events.get(next) instanceof Directive) {
      next++;
    }
    return next;
  }

  private void skipTo(Fraction time) {
    if (now.isBefore(time)) {
      enter(Rhythm.Grace.NONE);
      notes.flushCommands();
      pad();
      out.word("s" + Spellings.length(time.minus(now)));
      notes.restateValue();
      advanceTo(time);
    }
  }

  private void pad() {
    if (needsPadding) {
      movement
          .graces()
          .padding(now, ownGraces.getOrDefault(now, Fraction.ZERO))
          .ifPresent(out::word);
      notes.restateValue();
    }
    needsPadding = false;
  }

  private void enter(Rhythm.Grace next) {
    if (next != grace) {
      out.word(
          switch (next) {
            case NONE -> "}";
            case PLAIN, AFTER -> "\\grace {";
            case APPOGGIATURA -> endsEarlierSlur() ? "\\grace {" : "\\appoggiatura {";
            case ACCIACCATURA -> endsEarlierSlur() ? "\\slashedGrace {" : "\\acciaccatura {";
          });
    }
    grace = next;
  }

  private void advanceTo(Fraction time) {
    now = time;
    if (movement.endsBar(time) && !mayAttach() && !isMovedByGraces(time)) {
      int number =
          movement.bars().at(time).number() - (time.isBefore(movement.bars().last().end()) ? 1 : 0);
      out.word(number > 0 && number % 5 == 0 ? "| % " + number : "|");
    } else if (out.column() < LONGEST_LINE) {
      return;
    }
    out.endLine();
    notes.restateValue();
  }

  /** A short bar that opens with grace notes has begun before a bar check is made. */
  private boolean isMovedByGraces(Fraction time) {
    Bar next = movement.bars().at(time);
    return next.start().equals(time)
        && !next.length().equals(next.metre().barLength())
        && movement.graces().padding(time, Fraction.ZERO).isPresent();
  }

  /** A name that we do not know may belong to the note before, so no bar check comes between. */
  private boolean mayAttach() {
    return at + 1 < events.size()
        && events.get(at + 1) instanceof Directive next
        && next.sign() instanceof Sign.Command command
        && BARE_NAME.matcher(command.code().text()).matches();
  }

  /** An appoggiatura's slur needs a note to end on. */
  private boolean leadsToNote() {
    int next = at;
    while (next < events.size() && next < at + 64 && events.get(next).length().isZero()) {
      next++;
    }
    return next < events.size() && events.get(next) instanceof Note;
  }

  /** The graces' own slur would carry that melisma on, and the next note would get no syllable. */
  private boolean endsEarlierSlur() {
    return events.subList(at, events.size()).stream()
        .takeWhile(event -> event.length().isZero())
        .filter(event -> event.starts(LineKind.SLUR) || event.ends(LineKind.SLUR))
        .limit(1)
        .anyMatch(event -> event.ends(LineKind.SLUR));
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
