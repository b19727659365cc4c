package lydown.playback.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.notation.DrawnLine;
import lydown.music.time.Fraction;
import lydown.playback.route.Stretch;

/** How loud one part's notes are. A dynamic holds for all of the part's voices and staves. */
public final class Dynamics {
  public static final int UNMARKED = 84;
  public static final int LOUDEST = 127;

  /** How far a swell goes when no dynamic says where to: a little more than one degree. */
  private static final int SWELL = 16;

  private static final int SOFTEST = 16;
  private static final double SOFT_PEDAL = 0.8;
  private static final Fraction STEP = Fraction.of(1, 64);
  private static final int MOST_STEPS = 128;

  /** From its time on the level moves evenly to another, and then stays there. */
  private record Level(int from, int to, Fraction until) {}

  private final NavigableMap<Fraction, Level> levels = new TreeMap<>();
  private final NavigableMap<Fraction, Fraction> softPedals = new TreeMap<>();

  Dynamics(
      NavigableMap<Fraction, Integer> marked,
      List<DrawnLine> swells,
      List<DrawnLine> pedals,
      Fraction end) {
    levels.put(Fraction.ZERO, new Level(UNMARKED, UNMARKED, Fraction.ZERO));
    marked.forEach((time, level) -> levels.put(time, new Level(level, level, time)));
    swells.stream()
        .sorted(Comparator.comparing(DrawnLine::from))
        .forEach(line -> swell(line, line.to(end), marked));
    pedals.stream()
        .filter(line -> line.kind() == LineKind.UNA_CORDA)
        .forEach(line -> softPedals.put(line.from(), line.to(end)));
  }

  int velocityAt(Fraction time, int attack) {
    Map.Entry<Fraction, Fraction> pedal = softPedals.floorEntry(time);
    double share = pedal != null && time.isBefore(pedal.getValue()) ? SOFT_PEDAL : 1;
    return (int) Math.round(share * Math.min(LOUDEST, levelAt(time) + attack));
  }

  /** The level at the stretch's start and wherever it changes, by tick, with swells in steps. */
  public NavigableMap<Long, Integer> along(Stretch.Placed stretch) {
    NavigableMap<Long, Integer> steps = new TreeMap<>();
    Fraction time = stretch.from();
    while (time.isBefore(stretch.to())) {
      steps.put(stretch.tickOf(time), levelAt(time));
      Map.Entry<Fraction, Level> entry = Objects.requireNonNull(levels.floorEntry(time));
      Fraction until = entry.getValue().until();
      Fraction next = Objects.requireNonNullElse(levels.higherKey(time), stretch.to());
      Fraction step =
          STEP.times(1 + until.minus(entry.getKey()).dividedBy(STEP).floor() / MOST_STEPS);
      time = time.isBefore(until) ? next.min(until).min(time.plus(step)) : next;
    }
    return steps;
  }

  private int levelAt(Fraction time) {
    Map.Entry<Fraction, Level> entry = Objects.requireNonNull(levels.floorEntry(time));
    Level level = entry.getValue();
    if (!time.isBefore(level.until())) {
      return level.to();
    }
    double share =
        time.minus(entry.getKey()).toDouble() / level.until().minus(entry.getKey()).toDouble();
    return (int) Math.round(level.from() + share * (level.to() - level.from()));
  }

  /** It leads to the dynamic at its end or just after, unless that one is a sudden change back. */
  private void swell(DrawnLine line, Fraction end, NavigableMap<Fraction, Integer> marked) {
    int from = levelAt(line.from());
    int direction = line.start().trend() == LineStart.Trend.LOUDER ? 1 : -1;
    Map.Entry<Fraction, Integer> next = marked.higherEntry(line.from());
    boolean aimed =
        next != null
            && !next.getKey().isAfter(end.plus(Fraction.of(1, 4)))
            && direction * (next.getValue() - from) > 0;
    // Many swells one way, with no dynamic between them, must not end in silence or a roar.
    int stated =
        Objects.requireNonNullElse(marked.floorEntry(line.from()), Map.entry(end, UNMARKED))
            .getValue();
    int unaimed =
        Math.max(stated - 2 * SWELL, Math.min(stated + 2 * SWELL, from + direction * SWELL));
    int to =
        aimed && next != null ? next.getValue() : Math.max(SOFTEST, Math.min(LOUDEST, unaimed));
    levels.put(line.from(), new Level(from, to, next == null ? end : end.min(next.getKey())));
  }
}
