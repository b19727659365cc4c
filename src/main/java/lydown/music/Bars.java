package lydown.music;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.time.Fraction;
import lydown.music.time.Sorted;

/**
 * The bars of a movement, with no gaps. There is at least one; the music may stop inside the last.
 */
public record Bars(List<Bar> all) {
  /**
   * Lays out bars up to {@code end}, by the metres, short bars and numbers among the directives.
   */
  public static Bars of(List<Directive> directives, Fraction end) {
    BarCounter counter = new BarCounter();
    List<Bar> bars = new ArrayList<>();
    for (Directive directive : directives) {
      if (directive.start().isBefore(end) || directive.start().isZero()) {
        counter.advanceTo(directive.start(), bars::add);
        counter.apply(directive.sign(), bars::add);
      }
    }
    counter.advanceTo(end, bars::add);
    if (bars.isEmpty() || counter.bar().start().isBefore(end)) {
      bars.add(counter.bar());
    }
    return new Bars(List.copyOf(bars));
  }

  /** The index of the bar that holds this time; the last bar's for any time beyond it. */
  public int indexAt(Fraction time) {
    return Math.max(0, Sorted.firstWhere(all, bar -> bar.start().isAfter(time)) - 1);
  }

  /**
   * The bars from {@code first} to {@code last}, moved to start at time 0. The first may be part of
   * a bar.
   */
  public Bars between(Bar first, Bar last) {
    List<Bar> bars =
        new ArrayList<>(all.subList(indexAt(first.start()), indexAt(last.start()) + 1));
    bars.set(0, first);
    return new Bars(bars.stream().map(bar -> bar.at(bar.start().minus(first.start()))).toList());
  }

  public Bar at(Fraction time) {
    return all.get(indexAt(time));
  }

  /** The first bar with this number. */
  public Optional<Bar> numbered(int number) {
    return all.stream().filter(bar -> bar.number() == number).findFirst();
  }

  public Bar first() {
    return all.get(0);
  }

  public Bar last() {
    return all.get(all.size() - 1);
  }
}
