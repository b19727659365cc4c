package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lydown.importing.source.LinePoint;
import lydown.music.mark.LineStart;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Matches the starts of lines with their ends. A number may be in use on two staves at once, an end
 * may stand before its start in the file, and either may be missing.
 */
final class LinePairs<T> {
  /**
   * One end of a line.
   *
   * @param order among those of its time: a grace comes before its note
   * @param owner its staff and voice
   */
  record Point<T>(Fraction time, int order, String owner, LinePoint point, T at) {}

  /** A line, perhaps with no end. */
  record Pair<T>(LineStart start, Point<T> from, @Nullable Point<T> to) {}

  private static final int MOST_OPEN = 32;

  private final List<Pair<T>> pairs = new ArrayList<>();
  private final List<Pair<T>> open = new ArrayList<>();
  private final List<Point<T>> strays = new ArrayList<>();

  LinePairs(List<Point<T>> points) {
    List<Point<T>> sorted = new ArrayList<>(points);
    sorted.sort(
        Comparator.<Point<T>, Fraction>comparing(Point::time)
            .thenComparingInt(Point::order)
            .thenComparing(point -> point.point().start() != null));
    for (Point<T> point : sorted) {
      LineStart start = point.point().start();
      if (start == null) {
        close(point);
      } else {
        begin(new Pair<>(start, point, null));
      }
    }
    pairs.addAll(open);
    pairs.sort(Comparator.comparing(pair -> pair.from.time()));
  }

  List<Pair<T>> all() {
    return pairs;
  }

  private void begin(Pair<T> line) {
    Point<T> point = line.from;
    for (Point<T> stray : strays) {
      if (stray.time().equals(point.time())
          && stray.order() == point.order()
          && sameLine(stray, point)) {
        strays.remove(stray);
        pairs.add(new Pair<>(line.start, point, stray));
        return;
      }
    }
    for (int i = open.size() - 1; i >= 0; i--) {
      if (sameLine(open.get(i).from, point) || open.size() > MOST_OPEN) {
        Pair<T> earlier = open.remove(i);
        if (!earlier.from.at().equals(point.at())) {
          pairs.add(earlier);
        }
      }
    }
    open.add(line);
  }

  private void close(Point<T> end) {
    int best = -1;
    for (int i = 0; i < open.size(); i++) {
      Point<T> start = open.get(i).from;
      if (start.point().key().equals(end.point().key())
          && (best < 0 || !sameLine(open.get(best).from, end))) {
        best = i;
      }
    }
    if (best < 0) {
      strays.removeIf(stray -> !stray.time().equals(end.time()) || sameLine(stray, end));
      strays.add(end);
    } else {
      Pair<T> line = open.remove(best);
      pairs.add(new Pair<>(line.start, line.from, end));
    }
  }

  private boolean sameLine(Point<T> one, Point<T> other) {
    return one.point().key().equals(other.point().key()) && one.owner().equals(other.owner());
  }
}
