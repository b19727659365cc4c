package lydown.playback.performance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lydown.music.time.Fraction;
import lydown.music.time.Sorted;
import lydown.playback.reading.Onset;
import lydown.text.Span;

/** Relates the ticks of a performance to the bars and to the text that they come from. */
public final class PerformanceTimeline {
  private final List<PlayedBar> bars;

  /** The notes alone, in runs that are in time order, so that each can be searched. */
  private final List<List<Onset>> runs = new ArrayList<>();

  /** The onsets come voice by voice from the top of the score, each voice in time order. */
  PerformanceTimeline(List<PlayedBar> bars, List<Onset> onsets) {
    this.bars = List.copyOf(bars);
    long last = Long.MAX_VALUE;
    for (Onset onset : onsets) {
      if (onset.start() <= last) {
        runs.add(new ArrayList<>());
      }
      last = onset.start();
      if (!onset.rest()) {
        runs.get(runs.size() - 1).add(onset);
      }
    }
  }

  public List<PlayedBar> bars() {
    return bars;
  }

  public long length() {
    return bars.isEmpty() ? 0 : bars.get(bars.size() - 1).end();
  }

  public Optional<PlayedBar> barAt(long tick) {
    return bars.isEmpty() ? Optional.empty() : Optional.of(bars.get(indexAt(tick)));
  }

  /** The written notes that are current at this tick, from the top of the score. */
  public List<Span> notesAt(long tick) {
    List<Span> notes = new ArrayList<>();
    for (List<Onset> run : runs) {
      int index = Sorted.firstWhere(run, onset -> onset.start() > tick) - 1;
      if (index >= 0 && tick < run.get(index).end()) {
        notes.add(run.get(index).span());
      }
    }
    return notes;
  }

  /** When a written time is first played. */
  public OptionalLong tickOf(String movement, Fraction time) {
    return barsOf(movement).stream()
        .filter(bar -> bar.start() <= bar.tickOf(time) && bar.tickOf(time) < bar.end())
        .mapToLong(bar -> bar.tickOf(time))
        .findFirst();
  }

  /** The shortest way from the range's start to the first time that its end is reached. */
  public Optional<TickRange> passageOf(Range range) {
    long start = -1;
    long end = -1;
    for (PlayedBar bar : barsOf(range.movement())) {
      TickRange played = new TickRange(bar.start(), bar.end());
      start = played.contains(bar.tickOf(range.from())) ? bar.tickOf(range.from()) : start;
      end = bar.end();
      if (start >= 0 && played.contains(bar.tickOf(range.to()) - 1)) {
        end = bar.tickOf(range.to());
        break;
      }
    }
    return start >= 0 && end > start ? Optional.of(new TickRange(start, end)) : Optional.empty();
  }

  /** Those of the bars from {@code first} to {@code last} that the movement has. */
  public Optional<Range> rangeOf(String movement, int first, int last) {
    return barsOf(movement).stream()
        .map(PlayedBar::bar)
        .filter(bar -> first <= bar.number() && bar.number() <= last)
        .map(bar -> new Range(movement, bar.start(), bar.end()))
        .reduce((a, b) -> new Range(movement, a.from().min(b.from()), a.to().max(b.to())));
  }

  /** How many bars have been played at this tick, with the share of the present one. */
  public double barsAt(long tick) {
    return barAt(tick)
        .map(bar -> indexAt(tick) + Math.min(1, (double) (tick - bar.start()) / bar.ticks()))
        .orElse(0.0);
  }

  /** Where the bar starts that has so many played bars before it, or the nearest that there is. */
  public long startOfBar(int index) {
    return bars.isEmpty() ? 0 : bars.get(Math.max(0, Math.min(bars.size() - 1, index))).start();
  }

  /** The tick here of the place that {@code tick} was in another state of the music. */
  public long tickLike(PerformanceTimeline earlier, long tick) {
    if (earlier.bars.isEmpty() || tick <= 0) {
      return 0;
    }
    int index = earlier.indexAt(tick);
    PlayedBar was = earlier.bars.get(index);
    int passesBefore =
        (int) earlier.bars.subList(0, index).stream().filter(was::isSameBarAs).count();
    List<PlayedBar> passes = bars.stream().filter(was::isSameBarAs).toList();
    if (passes.isEmpty()) {
      return barsOf(was.movement()).stream()
          .reduce((first, second) -> second)
          .map(PlayedBar::start)
          .orElse(0L);
    }
    PlayedBar now = passes.get(Math.min(passesBefore, passes.size() - 1));
    return Math.max(now.start(), Math.min(now.end() - 1, now.barStart() + tick - was.barStart()));
  }

  private int indexAt(long tick) {
    return Math.max(0, Sorted.firstWhere(bars, bar -> bar.start() > tick) - 1);
  }

  private List<PlayedBar> barsOf(String movement) {
    return bars.stream().filter(bar -> bar.movement().equals(movement)).toList();
  }
}
