package lydown.music;

import java.util.List;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/** A rest, or an invisible one. */
public record Rest(Fraction start, Rhythm rhythm, boolean visible, List<Mark> marks, Span span)
    implements Event {
  @Override
  public Fraction length() {
    return rhythm.length();
  }

  @Override
  public Rest at(Fraction time) {
    return new Rest(time, rhythm, visible, marks, span);
  }

  @Override
  public Rest withMarks(List<Mark> others) {
    return new Rest(start, rhythm, visible, List.copyOf(others), span);
  }
}
