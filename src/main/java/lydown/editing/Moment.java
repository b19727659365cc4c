package lydown.editing;

import java.util.NavigableMap;
import lydown.music.Bar;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something written, and when it happens in its movement.
 *
 * @param transpositions the part's, which take too long to find at each move of the caret
 * @param event the note, rest or sign; null for a syllable or a figure
 */
public record Moment(
    Movement movement,
    Part part,
    NavigableMap<Fraction, Transposition> transpositions,
    Fraction time,
    Span span,
    @Nullable Event event) {
  public Bar bar() {
    return movement.bars().at(time);
  }

  /** Counted from 1, in the metre's unit. */
  public Fraction beat() {
    return bar().beatAt(time);
  }
}
