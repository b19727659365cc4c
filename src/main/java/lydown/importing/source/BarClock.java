package lydown.importing.source;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.importing.xml.Tag;
import lydown.music.time.Fraction;

/**
 * The time within a bar. Files state it in ticks, to which tuplets are rounded, so it keeps the
 * stated time and the exact one side by side.
 */
final class BarClock {
  private static final Fraction LONGEST_BAR = Fraction.of(500);
  private static final Fraction GRID = Fraction.of(1, 96);
  private static final int FINEST_DIVISION = 256;

  private final NavigableMap<Fraction, Fraction> exactByStated = new TreeMap<>();
  private Fraction tick = Fraction.of(1, 4);
  private Fraction stated = Fraction.ZERO;
  private Fraction now = Fraction.ZERO;
  private Fraction furthest = Fraction.ZERO;

  /** The most by which the two times have differed in this bar. */
  private Fraction drift = Fraction.ZERO;

  void startBar() {
    exactByStated.clear();
    exactByStated.put(Fraction.ZERO, Fraction.ZERO);
    stated = Fraction.ZERO;
    now = Fraction.ZERO;
    furthest = Fraction.ZERO;
    drift = Fraction.ZERO;
  }

  void divide(Tag divisions) {
    Fraction perQuarter =
        Numbers.decimal(divisions.text())
            .filter(Fraction.ZERO::isBefore)
            .orElseThrow(() -> divisions.isNot("a number above 0"));
    tick = Fraction.of(1, 4).dividedBy(perQuarter);
  }

  Fraction now() {
    return now;
  }

  Fraction furthest() {
    return furthest;
  }

  /** The length that a duration or offset states; zero if there is none. */
  Fraction ticks(Tag count) {
    return count.exists()
        ? Numbers.decimal(count.text()).orElseThrow(() -> count.isNot("a number")).times(tick)
        : Fraction.ZERO;
  }

  Fraction duration(Tag owner) {
    Fraction length = ticks(owner.child("duration"));
    if (length.isBefore(Fraction.ZERO)) {
      throw owner.child("duration").isNot("a number that is not negative");
    }
    requireWithinLimit(length, owner);
    return length;
  }

  /** Whether the stated length is just the exact one, rounded. */
  boolean isRounded(Fraction statedLength, Fraction exact) {
    return !distance(statedLength, exact).isAfter(tick.times(2));
  }

  void pass(Fraction statedLength, Fraction exact, Tag note) {
    stated = stated.plus(statedLength);
    now = now.plus(exact);
    exactByStated.putIfAbsent(stated, now);
    if (!stated.equals(now)) {
      drift = drift.max(distance(stated, now));
    }
    reach(note);
  }

  /** Follows a backup or a forward. */
  void move(Tag tag) {
    Fraction length = duration(tag);
    Fraction step = tag.name().equals("forward") ? length : Fraction.ZERO.minus(length);
    stated = stated.plus(step).max(Fraction.ZERO);
    Fraction known = exactByStated.get(stated);
    now = known != null ? known : meant(now.plus(step).max(Fraction.ZERO));
    reach(tag);
  }

  /** The time for a stated one at which no note has ended, given where the step alone leads. */
  private Fraction meant(Fraction reached) {
    if (isPlain(reached) || isPlain(stated)) {
      return isPlain(reached) && (!isPlain(stated) || tick.isBefore(GRID)) ? reached : stated;
    }
    // Programs also move to any tick at all, only to draw a sign there.
    return Stream.of(exactByStated.floorEntry(stated), exactByStated.ceilingEntry(stated))
        .filter(known -> known != null && !distance(known.getKey(), stated).isAfter(drift))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(
            reached.denominator() <= FINEST_DIVISION
                ? reached
                : GRID.times(Math.round(reached.dividedBy(GRID).toDouble())));
  }

  private void reach(Tag tag) {
    furthest = furthest.max(now);
    requireWithinLimit(furthest, tag);
  }

  private static void requireWithinLimit(Fraction time, Tag tag) {
    if (time.isAfter(LONGEST_BAR)) {
      throw tag.fault("this bar is over the limit of " + LONGEST_BAR + " whole notes");
    }
  }

  private static boolean isPlain(Fraction time) {
    return time.dividedBy(GRID).isWhole();
  }

  private static Fraction distance(Fraction one, Fraction other) {
    return one.max(other).minus(one.min(other));
  }
}
