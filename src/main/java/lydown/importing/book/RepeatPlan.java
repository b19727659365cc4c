package lydown.importing.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.importing.source.Losses;
import lydown.importing.source.Placed;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceScore;
import lydown.importing.voices.BarTimes;
import lydown.music.Directive;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A movement's barlines. Repeats with endings, or with more than two passes, become counted ones.
 */
final class RepeatPlan {
  private static final int MOST_PASSES = 99;

  /** One ending, from its first bar up to another. */
  private record Volta(int from, int to, List<Integer> passes) {}

  private final SourceScore score;
  private final BarTimes times;
  private final Losses losses;
  private final NavigableMap<Fraction, Barline> plain = new TreeMap<>();
  private final NavigableSet<Fraction> starts = new TreeSet<>();
  private final NavigableSet<Fraction> ends = new TreeSet<>();
  private final List<Directive> signs = new ArrayList<>();

  /** Where the last counted repeat ended. */
  private Fraction free = Fraction.ZERO;

  private RepeatPlan(SourceScore score, BarTimes times, Losses losses) {
    this.score = score;
    this.times = times;
    this.losses = losses;
  }

  static List<Directive> signs(SourceScore score, BarTimes times, Losses losses) {
    return new RepeatPlan(score, times, losses).plan();
  }

  private List<Directive> plan() {
    for (int bar = 0; bar < times.count(); bar++) {
      gather(bar);
    }
    for (int bar = 0; bar < times.count(); ) {
      bar = ending(bar) != null ? endings(bar) : counted(bar);
    }
    starts.remove(times.end());
    ends.remove(Fraction.ZERO);
    plain.remove(Fraction.ZERO);
    plain.remove(times.end(), Barline.FINAL);
    starts.forEach(time -> plain.put(time, Barline.REPEAT_START));
    ends.forEach(
        time -> plain.put(time, starts.contains(time) ? Barline.REPEAT_BOTH : Barline.REPEAT_END));
    plain.forEach(this::add);
    return signs;
  }

  private void gather(int index) {
    for (SourceBar bar : column(index)) {
      for (Placed<Barline> line : bar.signs(Barline.class)) {
        boolean closes =
            line.at().equals(bar.length) && (!bar.length.isZero() || !line.what().startsRepeat());
        Fraction time = closes ? times.start(index + 1) : times.start(index).plus(line.at());
        if (line.what().startsRepeat()) {
          starts.add(time);
        } else if (line.what().endsRepeat()) {
          ends.add(time);
        } else {
          plain.putIfAbsent(time, line.what());
        }
      }
    }
  }

  /** Returns the next bar to look at. */
  private int counted(int bar) {
    int passes = column(bar).stream().mapToInt(each -> each.passes).max().orElse(0);
    Fraction end = times.start(bar + 1);
    if (passes > 2 && ends.contains(end) && end.isAfter(free)) {
      open(end, passes);
      close(end, false);
      ends.remove(end);
    }
    return bar + 1;
  }

  private int endings(int first) {
    List<Volta> voltas = voltas(first);
    List<Integer> passes =
        voltas.stream().flatMap(volta -> volta.passes.stream()).sorted().toList();
    int end = voltas.get(voltas.size() - 1).to;
    boolean sound =
        voltas.size() > 1
            && passes.size() <= MOST_PASSES
            && voltas.get(0).passes.contains(1)
            && passes.equals(IntStream.rangeClosed(1, passes.size()).boxed().toList())
            && times.start(first).isAfter(free)
            && voltas.stream()
                .allMatch(volta -> times.start(volta.to).isAfter(times.start(volta.from)));
    if (!sound) {
      for (Volta volta : voltas) {
        losses
            .at(times.first() + volta.from)
            .lose("endings that make no repeat become words, and are played straight through");
        add(
            times.start(volta.from),
            new Sign.Tempo(new Sign.Ending(volta.passes).label(), null, true));
      }
      return end;
    }
    open(times.start(first), passes.size());
    for (Volta volta : voltas) {
      Fraction start = times.start(volta.from);
      add(start, new Sign.Ending(volta.passes));
      ends.remove(start);
    }
    close(times.start(end), true);
    return end;
  }

  /** An ending goes on to its repeat sign, however short its bracket is drawn. */
  private List<Volta> voltas(int first) {
    List<Volta> voltas = new ArrayList<>();
    int highest = 0;
    for (int from = first; from < times.count(); ) {
      List<Integer> stated = ending(from);
      boolean implied = stated == null && voltas.size() == 1;
      if (!implied && (stated == null || (from > first && stated.contains(1)))) {
        break;
      }
      List<Integer> passes = stated == null || stated.isEmpty() ? List.of(highest + 1) : stated;
      highest = Math.max(highest, Collections.max(passes));
      int bracket =
          implied
              ? from + 1
              : next(from, bar -> column(bar - 1).stream().anyMatch(each -> each.endingStops));
      int repeat =
          next(from, bar -> ends.contains(times.start(bar)) || starts.contains(times.start(bar)));
      boolean followed =
          repeat < times.count()
              && ending(repeat) != null
              && !Objects.requireNonNull(ending(repeat)).contains(1);
      boolean returns = followed || (voltas.isEmpty() && ends.contains(times.start(repeat)));
      int to =
          returns
              ? repeat
              : bracket == times.count() && !column(bracket - 1).get(0).endingStops
                  ? from + 1
                  : Math.min(bracket, repeat);
      voltas.add(new Volta(from, to, passes));
      if (!returns) {
        break;
      }
      from = to;
    }
    return voltas;
  }

  /** The first bar after this one that passes the test or starts an ending, or the end. */
  private int next(int from, IntPredicate test) {
    int bar = from + 1;
    while (bar < times.count() && ending(bar) == null && !test.test(bar)) {
      bar++;
    }
    return bar;
  }

  /** With no sign to go back to, the repeat starts where the last one ended. */
  private void open(Fraction before, int passes) {
    Fraction start =
        Stream.of(starts.lower(before), ends.lower(before))
            .filter(Objects::nonNull)
            .reduce(free, Fraction::max);
    starts.remove(start);
    plain.remove(start);
    add(start, new Sign.RepeatStart(passes));
  }

  private void close(Fraction time, boolean afterEndings) {
    add(time, new Sign.RepeatEnd(afterEndings));
    free = time;
  }

  private @Nullable List<Integer> ending(int bar) {
    return column(bar).stream()
        .map(each -> each.ending)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private List<SourceBar> column(int bar) {
    return score.column(times.first() + bar);
  }

  private void add(Fraction time, Sign sign) {
    signs.add(new Directive(time, sign, Span.NOWHERE));
  }
}
