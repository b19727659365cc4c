package lydown.playback;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import lydown.text.Span;

/** Relates the ticks of a performance to the bars and to the text that they come from. */
public final class Timeline {
  private final List<PlayedBar> bars;

  /** Voice by voice from the top of the score, each in time order. */
  private final List<Onset> onsets;

  /** The notes alone, in runs that are in time order, so that each can be searched. */
  private final List<List<Onset>> runs = new ArrayList<>();

  Timeline(List<PlayedBar> bars, List<Onset> onsets) {
    this.bars = List.copyOf(bars);
    this.onsets = List.copyOf(onsets);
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

  /** When the note at a caret is first played; between notes the next, after all the last. */
  public OptionalLong tickOf(Path file, int offset) {
    List<Onset> written = writtenIn(file);
    return written.stream()
        .filter(onset -> onset.span().end() > offset)
        .min(Comparator.comparingInt((Onset o) -> o.span().start()).thenComparingLong(Onset::start))
        .or(
            () ->
                written.stream()
                    .min(
                        Comparator.comparingInt((Onset o) -> -o.span().start())
                            .thenComparingLong(Onset::start)))
        .stream()
        .mapToLong(Onset::start)
        .findFirst();
  }

  /** The first time through the notes and rests in a stretch of text. */
  public Optional<Passage> passageOf(Path file, int start, int end) {
    List<Onset> selected =
        writtenIn(file).stream()
            .filter(onset -> onset.span().end() > start && onset.span().start() < end)
            .sorted(Comparator.comparingLong(Onset::start))
            .toList();
    Set<Integer> seen = new HashSet<>();
    long from = selected.isEmpty() ? 0 : selected.get(0).start();
    long to = from;
    for (Onset onset : selected) {
      // A macro or a tie sign makes several notes of one place, with no gap between them.
      boolean again = !seen.add(onset.span().start());
      if (!again || (onset.start() == to && endsSelection(onset, selected, to))) {
        to = Math.max(to, onset.end());
      }
    }
    return to > from ? Optional.of(new Passage(from, to)) : Optional.empty();
  }

  private static boolean endsSelection(Onset onset, List<Onset> selected, long end) {
    int before = Sorted.firstWhere(selected, other -> other.start() >= end) - 1;
    return selected.get(before).span().start() == onset.span().start();
  }

  /** The first time through these bars that does not leave them. */
  public Optional<Passage> passageOf(String movement, int firstBar, int lastBar) {
    PlayedBar from = null;
    PlayedBar to = null;
    for (PlayedBar played : bars) {
      int number = played.bar().number();
      boolean inside =
          played.movement().equals(movement) && firstBar <= number && number <= lastBar;
      if (to != null && to.bar().number() == lastBar && to.end() == fullEnd(to)) {
        break;
      }
      if (inside) {
        boolean unbroken = to != null && to.end() == played.start();
        from = unbroken ? from : played;
        to = played;
      }
    }
    return from == null || to == null
        ? Optional.empty()
        : Optional.of(new Passage(from.start(), to.end()));
  }

  /** The tick here of the place that {@code tick} was in another state of the music. */
  public long tickLike(Timeline earlier, long tick) {
    if (earlier.bars.isEmpty() || tick <= 0) {
      return 0;
    }
    int index = earlier.indexAt(tick);
    PlayedBar was = earlier.bars.get(index);
    int passesBefore =
        (int) earlier.bars.subList(0, index).stream().filter(was::isSameBarAs).count();
    List<PlayedBar> passes = bars.stream().filter(was::isSameBarAs).toList();
    if (passes.isEmpty()) {
      return bars.stream()
          .filter(bar -> bar.movement().equals(was.movement()))
          .reduce((first, second) -> second)
          .map(PlayedBar::start)
          .orElse(0L);
    }
    PlayedBar now = passes.get(Math.min(passesBefore, passes.size() - 1));
    return Math.max(now.start(), Math.min(now.end() - 1, now.barStart() + tick - was.barStart()));
  }

  /** The start of the bar that is so many bars after (or before) the one at this tick. */
  public long barsFrom(long tick, int count) {
    return bars.isEmpty()
        ? 0
        : bars.get(Math.max(0, Math.min(bars.size() - 1, indexAt(tick) + count))).start();
  }

  private static long fullEnd(PlayedBar played) {
    return played.barStart() + Ticks.of(played.bar().end()) - Ticks.of(played.bar().start());
  }

  private int indexAt(long tick) {
    return Math.max(0, Sorted.firstWhere(bars, bar -> bar.start() > tick) - 1);
  }

  private List<Onset> writtenIn(Path file) {
    return onsets.stream().filter(onset -> onset.span().path().equals(file)).toList();
  }
}
