package lydown.music;

import java.util.List;
import java.util.Optional;
import lydown.music.mark.Mark;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A rest, or an invisible one.
 *
 * @param height the note at whose place it stands; null for the usual one
 */
public record Rest(
    Fraction start,
    Rhythm rhythm,
    boolean visible,
    @Nullable Pitch height,
    List<Mark> marks,
    Span span)
    implements Event {
  public Rest(Fraction start, Rhythm rhythm, boolean visible, List<Mark> marks, Span span) {
    this(start, rhythm, visible, null, marks, span);
  }

  @Override
  public Fraction length() {
    return rhythm.length();
  }

  @Override
  public Optional<Rhythm> writtenRhythm() {
    return Optional.of(rhythm);
  }

  @Override
  public Rest at(Fraction time) {
    return new Rest(time, rhythm, visible, height, marks, span);
  }

  @Override
  public Rest withMarks(List<Mark> others) {
    return new Rest(start, rhythm, visible, height, List.copyOf(others), span);
  }

  public Rest transposed(Interval interval) {
    return height == null
        ? this
        : new Rest(start, rhythm, visible, height.transposed(interval), marks, span);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
