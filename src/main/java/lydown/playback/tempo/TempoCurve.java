package lydown.playback.tempo;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import lydown.music.Bars;
import lydown.music.Movement;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Gathers what a movement says about its speed, and follows it, in quarter notes a minute. */
public final class TempoCurve {
  private static final double USUAL = 90;
  private static final double SLOWEST_SHARE = 0.5;
  private static final double FASTEST_SHARE = 2;
  private static final int BARS_TO_A_GOAL = 4;
  private static final int BARS_WITH_NO_GOAL = 2;
  private static final int STEPS_IN_A_WHOLE = 16;
  private static final int MOST_STEPS = 256;

  private final Bars bars;
  private final Fraction end;
  private final NavigableMap<Fraction, Map<TempoTerm.Effect, Double>> terms = new TreeMap<>();
  private final Map<Fraction, Double> numbers = new HashMap<>();
  private final Map<Fraction, Fraction> lineEnds = new HashMap<>();
  private final NavigableMap<Fraction, Double> speeds = new TreeMap<>();

  /** The last tempo that was given by name or number. */
  private double stated;

  /** What "a tempo" returns to. */
  private double steady;

  public TempoCurve(Movement movement) {
    bars = movement.bars();
    end = movement.end();
  }

  /** Compound metres are counted in dotted notes. */
  public static Fraction beatOf(Metre metre) {
    boolean compound =
        metre.groups().isEmpty()
            && metre.beats() > 3
            && metre.beats() % 3 == 0
            && metre.unit() >= 4;
    return Fraction.of(compound ? 3 : 1, metre.unit());
  }

  public void add(Fraction time, Sign.Tempo tempo) {
    Sign.Speed speed = tempo.speed();
    if (speed != null && speed.perMinute() > 0) {
      numbers.put(time, 4 * speed.beat().length().toDouble() * speed.perMinute());
      termsAt(time);
    }
    TempoTerm.of(tempo.text()).ifPresent(term -> add(time, term));
  }

  /** Words by a note may change the speed but not name one: "grave" there is a manner. */
  public void addWords(Fraction time, String words, @Nullable Fraction lineEnd) {
    Optional<TempoTerm> term =
        TempoTerm.of(words).filter(it -> it.effect() != TempoTerm.Effect.NAMED);
    term.ifPresent(it -> add(time, it));
    if (term.isPresent() && lineEnd != null) {
      lineEnds.merge(time, lineEnd, Fraction::max);
    }
  }

  /** The speed from each time on. There is always one for time 0. */
  NavigableMap<Fraction, Double> follow() {
    stated = USUAL * quartersPerBeat(Fraction.ZERO);
    steady = stated;
    speeds.put(Fraction.ZERO, stated);
    terms.forEach(this::apply);
    return speeds;
  }

  private void add(Fraction time, TempoTerm term) {
    termsAt(time).put(term.effect(), term.amount());
  }

  private Map<TempoTerm.Effect, Double> termsAt(Fraction time) {
    return terms.computeIfAbsent(time, key -> new EnumMap<>(TempoTerm.Effect.class));
  }

  private void apply(Fraction time, Map<TempoTerm.Effect, Double> here) {
    Optional<Double> given = statedAt(time);
    if (given.isPresent()) {
      stated = given.get();
      settle(time, stated);
    }
    here.forEach(
        (effect, amount) -> {
          if ((given.isEmpty() || effect == TempoTerm.Effect.GRADUAL) && !isEcho(time, effect)) {
            apply(time, effect, amount);
          }
        });
  }

  private void apply(Fraction time, TempoTerm.Effect effect, double amount) {
    double now = WrittenTempo.at(speeds, time);
    switch (effect) {
      case NAMED -> {}
      case FIRST -> {
        stated = statedAt(Fraction.ZERO).orElse(USUAL * quartersPerBeat(Fraction.ZERO));
        settle(time, stated);
      }
      case RESUMED -> settle(time, now == steady ? stated : steady);
      case RELATIVE -> settle(time, steady * amount);
      case SUDDEN -> {
        set(time, steady * amount);
        Optional.ofNullable(lineEnds.get(time)).ifPresent(to -> speeds.put(to, steady));
      }
      case GRADUAL -> bend(time, now, amount);
    }
  }

  /** Parts often have the same words a little apart, and those must not add up. */
  private boolean isEcho(Fraction time, TempoTerm.Effect effect) {
    Map.Entry<Fraction, Map<TempoTerm.Effect, Double>> before = terms.lowerEntry(time);
    return before != null
        && time.minus(before.getKey()).isBefore(bars.at(time).length())
        && Objects.equals(before.getValue().get(effect), termsAt(time).get(effect));
  }

  /** It leads to the tempo at its end, if one is given there and lies that way. */
  private void bend(Fraction from, double start, double factor) {
    Fraction to = endOfBend(from);
    double usual =
        Math.max(SLOWEST_SHARE * steady, Math.min(FASTEST_SHARE * steady, start * factor));
    double goal = statedAt(to).filter(next -> (next - start) * (factor - 1) > 0).orElse(usual);
    Fraction length = to.minus(from);
    Fraction step =
        Fraction.of(1 + length.times(STEPS_IN_A_WHOLE).floor() / MOST_STEPS, STEPS_IN_A_WHOLE);
    set(from, start);
    for (Fraction time = from; time.isBefore(to); time = time.plus(step)) {
      double share =
          Math.min(1, (time.minus(from).toDouble() + step.toDouble() / 2) / length.toDouble());
      speeds.put(time, start + (goal - start) * share);
    }
    speeds.put(to, goal);
  }

  /** With no line, it goes on to the next words or the end, if those are near. */
  private Fraction endOfBend(Fraction from) {
    Fraction next = terms.higherKey(from);
    while (next != null
        && isEcho(next, TempoTerm.Effect.GRADUAL)
        && termsAt(next).containsKey(TempoTerm.Effect.GRADUAL)) {
      next = terms.higherKey(next);
    }
    Fraction goal = next == null ? end.max(from) : next;
    Fraction bar = bars.at(from).metre().barLength();
    boolean near = !goal.isAfter(from.plus(bar.times(BARS_TO_A_GOAL)));
    return lineEnds.getOrDefault(from, near ? goal : from.plus(bar.times(BARS_WITH_NO_GOAL)));
  }

  /** A number counts before a word. */
  private Optional<Double> statedAt(Fraction time) {
    return Optional.ofNullable(numbers.get(time))
        .or(
            () ->
                Optional.ofNullable(terms.getOrDefault(time, Map.of()).get(TempoTerm.Effect.NAMED))
                    .map(beats -> beats * quartersPerBeat(time)));
  }

  private void settle(Fraction time, double speed) {
    steady = speed;
    set(time, speed);
  }

  private void set(Fraction time, double speed) {
    speeds.tailMap(time).clear();
    speeds.put(time, speed);
  }

  /** Longer beats go somewhat slower than the word says, and shorter ones faster. */
  private double quartersPerBeat(Fraction time) {
    return Math.sqrt(4 * beatOf(bars.at(time).metre()).toDouble());
  }
}
