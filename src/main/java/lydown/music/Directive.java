package lydown.music;

import java.util.List;
import lydown.music.mark.Mark;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** A sign at its moment. It takes no time. */
public record Directive(Fraction start, Sign sign, Span span) implements Event {
  @Override
  public Fraction length() {
    return Fraction.ZERO;
  }

  @Override
  public List<Mark> marks() {
    return List.of();
  }

  @Override
  public Directive at(Fraction time) {
    return new Directive(time, sign, span);
  }

  @Override
  public Directive withMarks(List<Mark> others) {
    return this;
  }

  public Directive withSign(Sign other) {
    return new Directive(start, other, span);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
