package lydown.music.lane;

import java.util.List;
import java.util.function.Function;
import lydown.music.pitch.Interval;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** The chord symbols above a staff. Each holds until the next. */
public record ChordSymbols(List<Symbol> entries) implements Lane {
  /** One symbol at its moment. */
  public record Symbol(Fraction start, Harmony harmony, Span span) implements Entry {
    @Override
    public List<?> look() {
      return List.of(harmony);
    }
  }

  @Override
  public String stream() {
    return "chords";
  }

  @Override
  public ChordSymbols cut(Fraction from, Fraction to) {
    return new ChordSymbols(
        entries.stream()
            .filter(each -> each.start.isWithin(from, to))
            .map(each -> new Symbol(each.start.minus(from), each.harmony, each.span))
            .toList());
  }

  @Override
  public ChordSymbols transposed(Function<Fraction, Interval> interval) {
    return new ChordSymbols(
        entries.stream()
            .map(
                each ->
                    new Symbol(
                        each.start, each.harmony.transposed(interval.apply(each.start)), each.span))
            .toList());
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
