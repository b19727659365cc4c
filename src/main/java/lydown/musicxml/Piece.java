package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import lydown.music.BarRest;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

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
    Rhythm rhythm = rhythmOf(event);
    if (rhythm == null) {
      return List.of(new Piece(event, from, to, NoteValue.of(0, 0)));
    }
    if (to.minus(from).equals(event.length())) {
      return List.of(new Piece(event, from, to, plain(rhythm.value())));
    }
    Fraction drawn = to.minus(from);
    Fraction scale = Fraction.ONE;
    if (Long.bitCount(drawn.denominator()) != 1) {
      scale = Fraction.ONE.dividedBy(modificationOf(event));
    }
    List<Piece> pieces = new ArrayList<>();
    for (NoteValue value : NoteValue.filling(drawn.dividedBy(scale))) {
      Fraction end = from.plus(value.length().times(scale));
      pieces.add(new Piece(event, from, end, plain(value)));
      from = end;
    }
    return pieces;
  }

  boolean isFirst() {
    return start.equals(event.start());
  }

  boolean isLast() {
    return end.equals(event.end());
  }

  boolean isGrace() {
    return event instanceof Note note && note.isGrace();
  }

  boolean fillsBar() {
    return event instanceof BarRest;
  }

  boolean isVisible() {
    return !(event instanceof Rest rest && !rest.visible())
        && !(event instanceof BarRest bars && !bars.visible());
  }

  /** So many of its value take the time of so many: 3/2 in a triplet. */
  Fraction modification() {
    return isGrace() || fillsBar() ? Fraction.ONE : value.length().dividedBy(end.minus(start));
  }

  /** The same for a whole event that takes time. */
  static Fraction modificationOf(Event event) {
    Rhythm rhythm = rhythmOf(event);
    return rhythm == null ? Fraction.ONE : plain(rhythm.value()).length().dividedBy(event.length());
  }

  private static @Nullable Rhythm rhythmOf(Event event) {
    return event instanceof Note note
        ? note.rhythm()
        : event instanceof Rest rest ? rest.rhythm() : null;
  }

  private static NoteValue plain(NoteValue value) {
    return NoteValue.of(value.log(), value.dots());
  }
}
