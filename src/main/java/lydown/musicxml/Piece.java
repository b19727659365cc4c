package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Event;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;

/**
 * What one {@code note} element stands for. MusicXML has no notes across barlines, so such an event
 * becomes several pieces.
 *
 * @param value as it is drawn, with no factor
 */
record Piece(Event event, Fraction start, Fraction end, NoteValue value) {
  /** The pieces of the event that lie in the measure. */
  static List<Piece> of(Event event, Measure measure) {
    Fraction from = event.start().max(measure.start());
    Fraction to = event.end().min(measure.end());
    Rhythm rhythm = event.writtenRhythm().orElse(null);
    if (rhythm == null) {
      return List.of(new Piece(event, from, to, NoteValue.of(0, 0)));
    }
    Fraction length = to.minus(from);
    if (length.equals(event.length())) {
      return List.of(new Piece(event, from, to, plain(rhythm.value())));
    }
    Fraction scale = rhythm.scale();
    if (Long.bitCount(length.dividedBy(scale).denominator()) != 1) {
      scale = scale.times(rhythm.value().factor());
    }
    List<Piece> pieces = new ArrayList<>();
    for (NoteValue value : NoteValue.filling(length.dividedBy(scale))) {
      Fraction end = from.plus(value.length().times(scale));
      pieces.add(new Piece(event, from, end, plain(value)));
      from = end;
    }
    return pieces;
  }

  /** Each note of a tremolo between two is drawn with the value of both. */
  Piece doubled() {
    return new Piece(
        event,
        start,
        end,
        NoteValue.of(Math.max(NoteValue.LONGEST, value.log() - 1), value.dots()));
  }

  boolean isFirst() {
    return start.equals(event.start());
  }

  boolean isLast() {
    return end.equals(event.end());
  }

  boolean isGrace() {
    return event.length().isZero();
  }

  /** So many of its value take the time of so many: 3/2 in a triplet. */
  Fraction modification() {
    return isGrace() ? Fraction.ONE : value.length().dividedBy(end.minus(start));
  }

  private static NoteValue plain(NoteValue value) {
    return NoteValue.of(value.log(), value.dots());
  }
}
