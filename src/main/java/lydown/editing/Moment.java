package lydown.editing;

import lydown.music.Bar;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something written, and when it happens in its movement.
 *
 * @param event the note, rest or sign; null for a syllable or a figure
 */
public record Moment(
    Movement movement, Part part, Fraction time, Span span, @Nullable Event event) {
  public Bar bar() {
    return movement.bars().at(time);
  }

  /** Counted from 1, in the metre's unit. */
  public Fraction beat() {
    return bar().beatAt(time);
  }
}
