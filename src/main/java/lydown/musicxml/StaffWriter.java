package lydown.musicxml;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.FigureGroup;
import lydown.music.notation.ShownAccidentals;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Writes one staff of one movement: its voices, with signs and figures among the main one. */
final class StaffWriter {
  private final int number;
  private final Fraction end;
  private final NavigableMap<Fraction, Key> keys = new TreeMap<>();
  private final NavigableMap<Fraction, Clef> clefs = new TreeMap<>();
  private final Deque<Directive> signs = new ArrayDeque<>();
  private final Deque<FigureGroup> figures;
  private final List<VoiceElements> voices;
  private @Nullable Key writtenKey;
  private @Nullable Clef writtenClef;

  /** The top staff of the score also carries the signs that are for everybody. */
  StaffWriter(Staff staff, int number, Clef usualClef, MovementPlan plan, boolean top) {
    this.number = number;
    end = staff.voices().isEmpty() ? Fraction.ZERO : staff.voices().get(0).end();
    keys.put(Fraction.ZERO, Key.C_MAJOR);
    clefs.put(Fraction.ZERO, usualClef);
    List<Directive> own = staff.directives();
    for (Directive directive : own) {
      if (directive.sign() instanceof Key key) {
        keys.put(directive.start(), key);
      } else if (directive.sign() instanceof Clef clef) {
        clefs.put(directive.start(), clef);
      }
    }
    Stream.concat(
            own.stream().filter(directive -> isWritten(directive.sign())),
            top ? plan.directions.stream() : Stream.empty())
        .sorted(
            Comparator.comparing(Directive::start)
                .thenComparing(it -> !Directions.closes(it.sign())))
        .forEach(signs::add);
    figures = new ArrayDeque<>(staff.figures());
    ShownAccidentals accidentals = new ShownAccidentals(staff, plan.movement.bars(), this::keyAt);
    voices =
        staff.voices().stream()
            .filter(voice -> voice.role() != Voice.Role.SHARED)
            .map(
                voice ->
                    new VoiceElements(
                        voice, number, staff.lyrics(), accidentals, plan.movement.bars()))
            .toList();
  }

  private static boolean isWritten(Sign sign) {
    return sign instanceof Key || sign instanceof Clef || sign instanceof Sign.PartName;
  }

  void addKeyIfNew(Element attributes, Fraction time) {
    Key key = keyAt(time);
    if (!key.equals(writtenKey)) {
      writtenKey = key;
      Attributes.addKey(attributes, key, number);
    }
  }

  void addClefIfNew(Element attributes, Fraction time) {
    Clef clef = Objects.requireNonNull(clefs.floorEntry(time)).getValue();
    if (!clef.equals(writtenClef)) {
      writtenClef = clef;
      Attributes.addClef(attributes, clef, number);
    }
  }

  void write(MeasurePosition cursor) {
    Measure measure = cursor.measure;
    if (!end.isAfter(measure.start())) {
      addSignsUpTo(measure.start(), cursor);
      cursor.moveTo(measure.start());
      Element note = cursor.element.add("note");
      note.add("rest").set("measure", "yes");
      note.with("duration", Math.max(1, cursor.plan.duration(measure.start(), measure.end())))
          .with("voice", VoiceElements.numberOf(number, 1))
          .with("staff", number);
      cursor.reached(measure.end());
    }
    for (int index = 0; index < voices.size(); index++) {
      voices.get(index).write(cursor, index == 0 ? piece -> prepare(piece, cursor) : piece -> {});
    }
    addSignsUpTo(measure.end(), cursor);
  }

  private void prepare(Piece piece, MeasurePosition cursor) {
    addSignsUpTo(piece.start(), cursor);
    if (piece.isGrace()) {
      return;
    }
    cursor.moveTo(piece.start());
    Fraction filled = piece.start();
    while (!figures.isEmpty() && figures.element().start().isBefore(piece.end())) {
      FigureGroup group = figures.remove();
      if (group.figures().isEmpty()) {
        continue;
      }
      if (group.start().isAfter(filled)) {
        NoteElements.addFigures(
            cursor.element, List.of(), cursor.plan.duration(filled, group.start()));
      }
      filled = group.end().min(piece.end());
      NoteElements.addFigures(
          cursor.element, group.figures(), cursor.plan.duration(group.start(), filled));
    }
  }

  private void addSignsUpTo(Fraction time, MeasurePosition cursor) {
    while (!signs.isEmpty() && !signs.element().start().isAfter(time)) {
      Directive directive = signs.element();
      if (!cursor.covers(directive.start()) && !Directions.closes(directive.sign())) {
        return;
      }
      signs.remove();
      cursor.moveTo(directive.start());
      Element attributes = new Element("attributes");
      addKeyIfNew(attributes, directive.start().min(lastMoment(cursor)));
      addClefIfNew(attributes, directive.start().min(lastMoment(cursor)));
      cursor.element.addIfFilled(attributes);
      Directions.addSign(cursor.element, directive.sign());
    }
  }

  /** A key or clef at the closing barline belongs to the next measure. */
  private Fraction lastMoment(MeasurePosition cursor) {
    Fraction barline = cursor.measure.end();
    return Objects.requireNonNull(keys.lowerKey(barline))
        .max(Objects.requireNonNull(clefs.lowerKey(barline)));
  }

  private Key keyAt(Fraction time) {
    return Objects.requireNonNull(keys.floorEntry(time)).getValue();
  }
}
