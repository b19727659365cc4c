package lydown.music.lane;

import java.util.List;
import lydown.music.time.Fraction;

/** The bass figures under a staff. */
public record FiguredBass(List<FigureGroup> entries) implements Lane {
  @Override
  public String stream() {
    return "figures";
  }

  @Override
  public FiguredBass cut(Fraction from, Fraction to) {
    return new FiguredBass(FigureCut.of(entries, from, to));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
