package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lydown.manuscript.PageSystems;
import lydown.manuscript.StaffSystem;
import lydown.preview.Box;

/** Straightens a page, finds its staves, and makes a system of those that a line joins. */
final class SystemFinder {
  /** The pixels on a page's longer side for which all sizes here are chosen. */
  static final int SIZE = 2400;

  private static final double LEAST_UNBROKEN = 0.9;

  /** What was found, on the page as it is without its skew, which is in radians. */
  record PageFinding(double skew, PageSystems systems) {}

  private SystemFinder() {}

  static PageFinding find(BufferedImage page, int turn) {
    double scale = SIZE / (double) Math.max(page.getWidth(), page.getHeight());
    boolean ready = turn == 0 && Math.abs(scale - 1) < 0.01;
    Strokes strokes = new Strokes(ready ? page : Pixels.drawn(page, scale, turn, 0));
    StaffFinder finder = new StaffFinder(strokes);
    double skew = finder.skew();
    if (skew != 0) {
      strokes = new Strokes(Pixels.drawn(page, scale, turn, skew));
      finder = new StaffFinder(strokes);
    }
    List<Box> staves = finder.staves();
    return new PageFinding(staves.isEmpty() ? 0 : skew, grouped(staves, strokes));
  }

  private static PageSystems grouped(List<Box> staves, Strokes strokes) {
    List<StaffSystem> systems = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= staves.size(); next++) {
      if (next == staves.size() || !joined(staves.get(next - 1), staves.get(next), strokes)) {
        systems.add(inFractions(new StaffSystem(staves.subList(first, next)), strokes));
        first = next;
      }
    }
    return new PageSystems(systems);
  }

  /** Whether a bracket or a barline, which may lean or bend, runs all the way between the two. */
  private static boolean joined(Box upper, Box lower, Strokes strokes) {
    Box both = upper.union(lower);
    int left = (int) Math.max(1, both.left() - Strokes.STRIP);
    int right = (int) Math.min(strokes.width() - 1, both.right() + Strokes.STRIP / 2.0);
    int[] best = new int[strokes.width()];
    int runs = 0;
    for (int row = (int) upper.bottom() + 3;
        row + Strokes.RUN + 2 < lower.top();
        row += Strokes.RUN / 2) {
      boolean[] stroke = strokes.upright(row);
      int[] before = best.clone();
      for (int x = left; x < right; x++) {
        best[x] = Math.max(before[x], Math.max(before[x - 1], before[x + 1])) + (stroke[x] ? 1 : 0);
      }
      runs++;
    }
    return runs > 0 && Arrays.stream(best).max().orElse(0) >= LEAST_UNBROKEN * runs;
  }

  private static StaffSystem inFractions(StaffSystem system, Strokes page) {
    Box all = system.bounds();
    return new StaffSystem(
        system.staves().stream()
            .map(
                staff ->
                    new Box(
                        all.left() / page.width(),
                        staff.top() / page.height(),
                        all.right() / page.width(),
                        staff.bottom() / page.height()))
            .toList());
  }
}
