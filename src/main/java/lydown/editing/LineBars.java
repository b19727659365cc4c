package lydown.editing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lydown.text.Drift;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.Place;
import lydown.work.Work;

/**
 * The bar in which each line of a file starts. A fault costs the rest of its line, which would
 * shift the bars after it; those lines keep the numbers that they last had, or show none.
 *
 * @param byLine counted from 1
 * @param unsure the lines whose notes are not at their true time
 */
public record LineBars(SourceFile file, Map<Integer, Integer> byLine, Set<Integer> unsure) {
  public static final LineBars NONE = new LineBars(Span.NOWHERE.file(), Map.of(), Set.of());

  /** The bars of the file's next state. */
  public LineBars next(Work work, FileTimeline timeline) {
    if (timeline.moments().isEmpty()) {
      return NONE;
    }
    SourceFile now = timeline.moments().get(0).span().file();
    Map<Place, Integer> firstFaults = new HashMap<>();
    for (Span fault : work.faultsIn(now.path())) {
      firstFaults.merge(work.placeOf(now.path(), fault.start()), fault.line(), Math::min);
    }
    Map<Integer, Integer> bars = new HashMap<>(timeline.barsByLine());
    if (firstFaults.isEmpty()) {
      return new LineBars(now, bars, Set.of());
    }
    Set<Integer> shifted = new HashSet<>();
    for (int line = 1; line <= now.lineCount(); line++) {
      if (line > firstFaults.getOrDefault(work.placeOf(now.path(), now.lineStart(line)), line)) {
        shifted.add(line);
      }
    }
    Set<Integer> withMusic = Set.copyOf(bars.keySet());
    bars.keySet().removeAll(shifted);
    Drift drift = Drift.between(file.text(), now.text());
    byLine.forEach(
        (old, bar) -> {
          int line =
              now.lineOf(Math.min(now.text().length(), drift.followCharacter(file.lineStart(old))));
          if (withMusic.contains(line) || firstFaults.containsValue(line)) {
            bars.putIfAbsent(line, bar);
          }
        });
    return new LineBars(now, bars, shifted);
  }
}
