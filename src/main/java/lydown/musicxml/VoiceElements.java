package lydown.musicxml;

import java.util.List;
import java.util.Optional;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.mark.Editorial;
import lydown.music.notation.Beams;
import lydown.music.notation.Joins;
import lydown.music.notation.ShownAccidentals;
import lydown.music.notation.TupletGroups;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;

/** Writes one voice's notes and rests, a measure at a time. */
final class VoiceElements {
  private static final int VOICES_ON_A_STAFF = 4;
  private static final int FIRST_CUE_VOICE = 13;
  private static final int AFTER_GRACE_PERCENT = 10;

  /** What the voices of a staff share. */
  record Surround(
      Bars bars, ShownAccidentals accidentals, LaneElements lanes, Optional<DrumElements> drums) {}

  private final Voice voice;
  private final List<Event> events;
  private final VoicePlaces places;
  private final VoiceSigns signs;
  private final Joins joins;
  private final Surround staff;
  private final Beams beams;
  private final TupletGroups tuplets;
  private final boolean cue;
  private final int number;
  private int next;

  VoiceElements(Voice voice, VoicePlaces places, VoiceSigns signs, Surround staff) {
    this.voice = voice;
    this.places = places;
    this.signs = signs;
    this.staff = staff;
    events = voice.events();
    joins = new Joins(events);
    beams = new Beams(events, staff.bars);
    tuplets = new TupletGroups(events, staff.bars);
    cue = voice.role() == Voice.Role.CUE;
    // Voices are numbered through all of a part's staves.
    int above = places.staff() - 1;
    number = cue ? FIRST_CUE_VOICE + above : above * VOICES_ON_A_STAFF + voice.number();
  }

  /** Only the staff's main voice carries its figures. */
  void write(MeasurePosition cursor, boolean main) {
    Fraction end = cursor.measure.end();
    for (; next < events.size(); next++) {
      Event event = events.get(next);
      if (event instanceof Directive) {
        continue;
      }
      if (!cursor.covers(event.start()) && !(event.isAfterGrace() && event.start().equals(end))) {
        break;
      }
      if (event.start().isBefore(end) || event.length().isZero()) {
        Piece.of(event, cursor.measure).forEach(piece -> write(piece, cursor, main));
      }
      if (event.end().isAfter(end)) {
        break;
      }
    }
    places.inserts().finish(cursor);
  }

  private void write(Piece piece, MeasurePosition cursor, boolean main) {
    places.inserts().writeBefore(piece, next, cursor);
    cursor.moveTo(piece.start());
    if (main && !piece.isGrace()) {
      staff.lanes.figures().writeBefore(piece, cursor);
    }
    boolean alternating = joins.alternating(piece.event()).isPresent();
    piece.event().accept(new PieceElements(alternating ? piece.doubled() : piece, cursor));
    cursor.reached(piece.end());
  }

  /** Writes the {@code note} elements of one piece. */
  private final class PieceElements implements Event.Visitor {
    private final Piece piece;
    private final MeasurePosition cursor;
    private final VoiceSigns.Look look = signs.lookOf(next);

    PieceElements(Piece piece, MeasurePosition cursor) {
      this.piece = piece;
      this.cursor = cursor;
    }

    @Override
    public void visit(Note note) {
      for (int index = 0; index < note.heads().size(); index++) {
        writeHead(note, index);
      }
    }

    @Override
    public void visit(Rest rest) {
      Element element = open(rest.visible());
      Element sign = element.add("rest");
      Pitch height = rest.height();
      if (height != null) {
        NoteElements.addHeight(sign, height);
      }
      addDuration(element);
      element.add("voice", number);
      NoteElements.addValue(element, piece.value(), look.size());
      NoteElements.addModification(element, piece);
      close(element, new Element("notations"), 0);
    }

    @Override
    public void visit(BarRest bars) {
      Element element = open(bars.visible());
      Element sign = element.add("rest");
      if (piece.end().minus(piece.start()).equals(cursor.measure.length())) {
        sign.set("measure", "yes");
      }
      addDuration(element);
      element.add("voice", number);
      close(element, new Element("notations"), 0);
    }

    /** {@link VoiceSigns} has placed it. */
    @Override
    public void visit(Directive directive) {}

    private void writeHead(Note note, int index) {
      Note.Head head = note.heads().get(index);
      Element element = open(true);
      if (index > 0) {
        element.add("chord");
      }
      Optional<DrumElements> drums = staff.drums.filter(it -> !cue);
      drums.ifPresentOrElse(
          it -> it.addPlace(element, head), () -> NoteElements.addPitch(element, head.pitch()));
      addDuration(element);
      Element notations = new Element("notations");
      boolean held = !piece.isFirst() || joins.isTiedBack(note, head.pitch());
      if (held) {
        addTie(element, notations, "stop");
      }
      if (!piece.isLast() || joins.isTiedOnward(note, head.pitch())) {
        addTie(element, notations, "start");
      }
      drums.ifPresent(it -> it.addInstrument(element, head));
      element.add("voice", number);
      NoteElements.addValue(element, piece.value(), look.size());
      boolean asked = piece.isFirst() && head.accidental() != Note.Accidental.AS_NEEDED;
      if (drums.isEmpty() && (asked || (!held && staff.accidentals.shows(note, head)))) {
        NoteElements.addAccidental(element, head, note.marks().contains(Editorial.ACCIDENTAL));
      }
      NoteElements.addModification(element, piece);
      if (look.stem() != Sign.StemDirection.NEUTRAL && piece.value().log() > 0) {
        element.add("stem", Element.wordFor(look.stem(), ' '));
      }
      NoteElements.addShape(
          element, notations, head.shape(), note.marks().contains(Editorial.NOTE));
      if (index == 0) {
        addTremolo(notations, note);
      }
      close(element, notations, index);
      if (index == 0 && piece.isFirst() && !piece.isGrace() && !cue) {
        staff.lanes.addSyllables(element, voice.number(), note.start());
      }
    }

    private Element open(boolean visible) {
      Element element = cursor.element.add("note");
      if (!visible || look.hidden()) {
        element.set("print-object", "no");
      }
      switch (piece.event().writtenRhythm().map(Rhythm::grace).orElse(Rhythm.Grace.NONE)) {
        case PLAIN, APPOGGIATURA -> element.add("grace").set("slash", "no");
        case ACCIACCATURA -> element.add("grace").set("slash", "yes");
        case AFTER -> element.add("grace").set("steal-time-previous", AFTER_GRACE_PERCENT);
        case NONE -> {}
      }
      if (cue) {
        element.add("cue");
      }
      return element;
    }

    private void close(Element element, Element notations, int head) {
      element.add("staff", look.staff());
      if (head == 0) {
        addBeams(element);
        addTuplets(notations);
      }
      places.addNotations(notations, piece, head);
      element.addIfFilled(notations);
    }

    private void addDuration(Element element) {
      if (!piece.isGrace()) {
        element.add("duration", Math.max(1, cursor.plan.duration(piece.start(), piece.end())));
      }
    }

    private void addTie(Element note, Element notations, String type) {
      if (!cue) {
        note.add("tie").set("type", type);
      }
      boolean editorial =
          type.equals("start") && piece.isLast() && piece.event().marks().contains(Editorial.TIE);
      notations.add("tied").set("type", type).dashedIf(editorial);
    }

    private void addTremolo(Element notations, Note note) {
      Note other = joins.alternating(note).orElse(null);
      boolean second = other != null && other.start().isBefore(note.start());
      String type = other == null ? "single" : second ? "stop" : "start";
      (second && other != null ? other : note)
          .tremolo()
          .ifPresent(it -> MarkElements.addTremolo(notations, type, it, piece.value()));
    }

    private void addBeams(Element note) {
      List<Beams.State> states = piece.isFirst() ? beams.at(next) : List.of();
      for (int level = 1; level <= states.size(); level++) {
        note.add("beam", Element.wordFor(states.get(level - 1), ' ')).set("number", level);
      }
    }

    /** The time modification is that of all tuplets together, so each states its own numbers. */
    private void addTuplets(Element notations) {
      if (piece.isFirst()) {
        for (TupletGroups.Group group : tuplets.startingAt(next)) {
          Element tuplet =
              notations.add("tuplet").set("type", "start").set("number", group.depth());
          tuplet.add("tuplet-actual").add("tuplet-number", group.tuplet().actual());
          tuplet.add("tuplet-normal").add("tuplet-number", group.tuplet().normal());
        }
      }
      if (piece.isLast()) {
        tuplets
            .endingAt(next)
            .forEach(
                group -> notations.add("tuplet").set("type", "stop").set("number", group.depth()));
      }
    }
  }
}
