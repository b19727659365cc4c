package lydown.musicxml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.notation.Beams;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.ShownAccidentals;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/** Writes one voice's notes and rests, a measure at a time. */
final class VoiceElements {
  private static final int VOICES_ON_A_STAFF = 4;
  private static final int FIRST_CUE_VOICE = 9;

  private record Sung(int stanza, Lyrics.Syllable syllable, boolean continues) {}

  private final List<Event> events;
  private final Beams beams;
  private final boolean cue;
  private final int number;
  private final ShownAccidentals accidentals;
  private final Map<Fraction, List<Sung>> syllables = new HashMap<>();
  private final Deque<DrawnLine> hairpins = new ArrayDeque<>();
  private @Nullable Fraction hairpinEnd;
  private int next;
  private int staff;
  private List<Pitch> tied = List.of();
  private @Nullable Fraction tupletStart;

  /** Staves count from 1. */
  VoiceElements(
      Voice voice, int staff, List<Lyrics> lyrics, ShownAccidentals accidentals, Bars bars) {
    this.staff = staff;
    this.accidentals = accidentals;
    events = voice.events();
    beams = new Beams(events, bars);
    DrawnLine.in(events).stream()
        .filter(line -> line.kind() == LineKind.SWELL && line.start().words().isEmpty())
        .forEach(hairpins::add);
    cue = voice.role() == Voice.Role.CUE;
    number = cue ? FIRST_CUE_VOICE + staff - 1 : numberOf(staff, voice.number());
    for (Lyrics line : lyrics) {
      boolean continues = false;
      for (Lyrics.Syllable syllable : line.syllables()) {
        if (!cue && line.voice() == voice.number()) {
          syllables
              .computeIfAbsent(syllable.start(), time -> new ArrayList<>())
              .add(new Sung(line.stanza(), syllable, continues));
        }
        continues = syllable.hyphen();
      }
    }
  }

  /** Voices are numbered through all of a part's staves. */
  static int numberOf(int staff, int voice) {
    return (staff - 1) * VOICES_ON_A_STAFF + voice;
  }

  /** Calls {@code before} with each piece as it is about to be written. */
  void write(MeasurePosition cursor, Consumer<Piece> before) {
    for (; next < events.size() && cursor.covers(events.get(next).start()); next++) {
      Event event = events.get(next);
      if (event instanceof Directive directive) {
        staff = directive.sign() instanceof Sign.StaffChange change ? change.staff() + 1 : staff;
      } else if (event.start().isBefore(cursor.measure.end()) || event.length().isZero()) {
        for (Piece piece : Piece.of(event, cursor.measure)) {
          before.accept(piece);
          write(piece, cursor);
        }
      }
      if (event.end().isAfter(cursor.measure.end())) {
        return;
      }
    }
  }

  private void writeWedges(Fraction before, MeasurePosition cursor) {
    while (hairpinEnd != null
        ? !hairpinEnd.isAfter(before)
        : !hairpins.isEmpty() && hairpins.element().from().isBefore(before)) {
      DrawnLine opening = hairpinEnd == null ? hairpins.remove() : null;
      cursor.moveTo(opening == null ? Objects.requireNonNull(hairpinEnd) : opening.from());
      Directions.addWedge(cursor.element, opening == null ? null : opening.start(), number, staff);
      hairpinEnd = opening == null ? null : opening.to(events.get(events.size() - 1).end());
    }
  }

  private void write(Piece piece, MeasurePosition cursor) {
    writeWedges(piece.end(), cursor);
    cursor.moveTo(piece.start());
    if (piece.isFirst()) {
      piece.event().marks().forEach(mark -> Directions.addMark(cursor.element, mark, staff));
    }
    long duration = Math.max(1, cursor.plan.duration(piece.start(), piece.end()));
    if (piece.event() instanceof Note note) {
      List<Pitch> goingOn = piece.isLast() ? tiedOnward(note) : note.pitches();
      for (int index = 0; index < note.heads().size(); index++) {
        writeHead(cursor.element.add("note"), piece, note, index, duration, goingOn);
      }
      tied = goingOn;
    } else {
      writeRest(cursor.element.add("note"), piece, duration, cursor.measure);
      tied = List.of();
    }
    cursor.reached(piece.end());
  }

  private void writeRest(Element element, Piece piece, long duration, Measure measure) {
    if (!piece.isVisible()) {
      element.set("print-object", "no");
    }
    if (cue) {
      element.add("cue");
    }
    Element rest = element.add("rest");
    element.with("duration", duration).with("voice", number);
    if (!piece.fillsBar()) {
      addValue(element, piece);
      addModification(element, piece);
    } else if (piece.end().minus(piece.start()).equals(measure.length())) {
      rest.set("measure", "yes");
    }
    element.add("staff", staff);
    Element notations = new Element("notations");
    addNotations(notations, piece);
    element.addIfFilled(notations);
  }

  private void writeHead(
      Element element, Piece piece, Note note, int index, long duration, List<Pitch> goingOn) {
    Note.Head head = note.heads().get(index);
    if (note.isGrace()) {
      boolean slashed = note.rhythm().grace() == Rhythm.Grace.ACCIACCATURA;
      element.add("grace").set("slash", slashed ? "yes" : "no");
    }
    if (cue) {
      element.add("cue");
    }
    if (index > 0) {
      element.add("chord");
    }
    NoteElements.addPitch(element, head.pitch());
    if (!note.isGrace()) {
      element.add("duration", duration);
    }
    Element notations = new Element("notations");
    if (tied.contains(head.pitch())) {
      addTie(element, notations, "stop");
    }
    if (goingOn.contains(head.pitch())) {
      addTie(element, notations, "start");
    }
    element.add("voice", number);
    addValue(element, piece);
    if (piece.isFirst() && !tied.contains(head.pitch()) && accidentals.shows(note, head)) {
      NoteElements.addAccidental(element, head);
    }
    addModification(element, piece);
    element.add("staff", staff);
    if (index == 0) {
      addBeams(element, piece);
      addNotations(notations, piece);
    }
    element.addIfFilled(notations);
    if (index == 0 && piece.isFirst() && !note.isGrace()) {
      for (Sung sung : syllables.getOrDefault(note.start(), List.of())) {
        NoteElements.addSyllable(element, sung.stanza, sung.syllable, sung.continues);
      }
    }
  }

  private void addTie(Element note, Element notations, String type) {
    if (!cue) {
      note.add("tie").set("type", type);
    }
    notations.add("tied").set("type", type);
  }

  private static void addValue(Element note, Piece piece) {
    note.add("type", NoteElements.typeOf(piece.value()));
    for (int dot = 0; dot < piece.value().dots(); dot++) {
      note.add("dot");
    }
  }

  private static void addModification(Element note, Piece piece) {
    Fraction ratio = piece.modification();
    if (!ratio.equals(Fraction.ONE)) {
      note.add("time-modification")
          .with("actual-notes", ratio.numerator())
          .with("normal-notes", ratio.denominator());
    }
  }

  private void addBeams(Element note, Piece piece) {
    List<Beams.State> states = piece.isFirst() ? beams.at(next) : List.of();
    for (int level = 1; level <= states.size(); level++) {
      note.add("beam", states.get(level - 1).name().toLowerCase(Locale.ROOT).replace('_', ' '))
          .set("number", level);
    }
  }

  private void addNotations(Element notations, Piece piece) {
    List<Mark> marks = piece.event().marks();
    if (marks.contains(LineEnd.SLUR) && piece.isLast()) {
      notations.add("slur").set("type", "stop").set("number", number);
    }
    if (marks.contains(LineStart.SLUR) && piece.isFirst()) {
      notations.add("slur").set("type", "start").set("number", number);
    }
    addTuplet(notations, piece);
    for (Mark mark : marks) {
      if (piece.isFirst()) {
        NoteElements.addMark(notations, mark);
      }
    }
  }

  /** A bracket closes when its notes add up to a plain length, or when the tuplets end. */
  private void addTuplet(Element notations, Piece piece) {
    Fraction ratio = piece.modification();
    if (Long.bitCount(ratio.numerator()) == 1 && Long.bitCount(ratio.denominator()) == 1) {
      return;
    }
    if (tupletStart == null) {
      tupletStart = piece.start();
      notations.add("tuplet").set("type", "start");
    }
    Fraction length = piece.end().minus(tupletStart);
    Fraction drawn = length.times(ratio).dividedBy(Fraction.of(ratio.numerator()));
    Event following = following(true);
    boolean lastOfKind =
        piece.isLast() && (following == null || !Piece.modificationOf(following).equals(ratio));
    if (lastOfKind || Long.bitCount(drawn.denominator()) == 1) {
      tupletStart = null;
      notations.add("tuplet").set("type", "stop");
    }
  }

  private List<Pitch> tiedOnward(Note note) {
    return note.isTied()
            && following(false) instanceof Note other
            && other.start().equals(note.end())
        ? note.pitches().stream().filter(other.pitches()::contains).toList()
        : List.of();
  }

  private @Nullable Event following(boolean takingTime) {
    return events.subList(next + 1, events.size()).stream()
        .filter(event -> takingTime ? !event.length().isZero() : !(event instanceof Directive))
        .findFirst()
        .orElse(null);
  }
}
