package lydown.work.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lydown.music.Bar;
import lydown.music.BarCounter;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** The keys, metres and bars of a part by time, since voices and hands go back in it. */
final class Signatures {
  /** The count as it stood before it went on to that time. */
  private record Progress(
      Fraction next, BarCounter counter, @Nullable Fraction countedTo, int bars) {}

  static final int MOST_BARS = 20_000;

  private final NavigableMap<Fraction, Key> keys =
      new TreeMap<>(Map.of(Fraction.ZERO, Key.C_MAJOR));
  private final NavigableMap<Fraction, Metre> metres =
      new TreeMap<>(Map.of(Fraction.ZERO, Metre.COMMON));
  private final NavigableMap<Fraction, List<Sign>> barSigns = new TreeMap<>();
  private final NavigableMap<Fraction, Boolean> endings = new TreeMap<>();
  private final List<Bar> bars = new ArrayList<>();
  private final Deque<Progress> history = new ArrayDeque<>();
  private BarCounter counter = new BarCounter();
  private @Nullable Fraction countedTo;

  void note(Directive directive) {
    Sign sign = directive.sign();
    Fraction time = directive.start();
    if (sign instanceof Key key) {
      keys.put(time, key);
    } else if (sign instanceof Metre metre) {
      metres.put(time, metre);
    } else if (sign instanceof Sign.Ending ending) {
      endings.put(time, ending.isFirst());
    }
    if (BarCounter.isMovedBy(sign, metreAt(time))) {
      barSigns.computeIfAbsent(time, unused -> new ArrayList<>()).add(sign);
      while (!history.isEmpty() && !history.getLast().next().isBefore(time)) {
        Progress earlier = history.removeLast();
        counter = earlier.counter();
        countedTo = earlier.countedTo();
        bars.subList(earlier.bars(), bars.size()).clear();
      }
    }
  }

  /** Where each ending starts, and whether it is a first one. */
  NavigableMap<Fraction, Boolean> endings() {
    return endings;
  }

  Key keyAt(Fraction time) {
    return keys.floorEntry(time).getValue();
  }

  Metre metreAt(Fraction time) {
    return metres.floorEntry(time).getValue();
  }

  /** How many of these bars, starting at that time, come before the metre changes; at least one. */
  int barsInOneMetre(Fraction time, int wanted) {
    Fraction change = metres.higherKey(time);
    if (change == null) {
      return wanted;
    }
    return (int)
        Math.max(
            1, Math.min(wanted, change.minus(time).dividedBy(metreAt(time).barLength()).floor()));
  }

  /** The bar that holds this time. */
  Bar barAt(Fraction time) {
    while (bars.isEmpty() || !bars.get(bars.size() - 1).end().isAfter(time)) {
      if (!countOn()) {
        return counter.bar();
      }
    }
    return new Bars(bars).at(time);
  }

  /**
   * The first bar of that number that does not end before this time, or else the last that does.
   */
  Optional<Bar> numbered(int number, Fraction time) {
    Bar current = barAt(time);
    Bar bar = current;
    while (bar.number() < number && bar.end().isAfter(bar.start())) {
      Bar next = barAt(bar.end());
      if (next.equals(bar)) {
        break;
      }
      bar = next;
    }
    if (bar.number() == number) {
      return Optional.of(bar);
    }
    return bars.stream()
        .filter(earlier -> earlier.number() == number && earlier.start().isBefore(current.start()))
        .reduce((first, second) -> second);
  }

  /** Goes to the next sign or the bar's end; false where an unmetered bar never ends. */
  private boolean countOn() {
    Map.Entry<Fraction, List<Sign>> next =
        countedTo == null ? barSigns.firstEntry() : barSigns.higherEntry(countedTo);
    boolean metered = counter.metre().isMetered();
    if (next != null && !(metered && next.getKey().isAfter(counter.bar().end()))) {
      advanceTo(next.getKey());
      next.getValue().forEach(sign -> counter.apply(sign, bars::add));
      countedTo = next.getKey();
    } else if (metered) {
      advanceTo(counter.bar().end());
    }
    if (bars.size() > MOST_BARS) {
      throw new OverLimit("the movement is over the limit of " + MOST_BARS + " bars");
    }
    return next != null || metered;
  }

  private void advanceTo(Fraction time) {
    history.addLast(new Progress(time, counter.copy(), countedTo, bars.size()));
    counter.advanceTo(time, bars::add);
  }
}
