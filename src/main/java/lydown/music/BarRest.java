package lydown.music;

import java.util.List;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** Whole bars of rest or silence, all of one length. */
public record BarRest(
    Fraction start, Fraction barLength, int count, boolean visible, List<Mark> marks, Span span)
    implements Event {
  @Override
  public Fraction length() {
    return barLength.times(count);
  }

  @Override
  public BarRest at(Fraction time) {
    return new BarRest(time, barLength, count, visible, marks, span);
  }

  @Override
  public BarRest withMarks(List<Mark> others) {
    return new BarRest(start, barLength, count, visible, List.copyOf(others), span);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
