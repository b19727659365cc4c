package lydown.music.lane;

import java.util.ArrayList;
import java.util.List;
import lydown.music.lane.FigureGroup.Figure;
import lydown.music.time.Fraction;

/** The figures between two times, with the extender lines that cross the cut. */
final class FigureCut {
  // A line is drawn up to a held figure, so one that leaves the cut gets such a figure at its end.
  private static final Fraction LINE_END = Fraction.of(1, 16);

  private FigureCut() {}

  /** They are moved to start at time 0. */
  static List<FigureGroup> of(List<FigureGroup> groups, Fraction from, Fraction to) {
    List<FigureGroup> kept = new ArrayList<>();
    for (int at = 0; at < groups.size() && groups.get(at).start().isBefore(to); at++) {
      FigureGroup group = groups.get(at);
      if (!group.end().isAfter(from)) {
        continue;
      }
      List<Figure> goingOn =
          at + 1 < groups.size()
              ? groups.get(at + 1).figures().stream().filter(Figure::held).toList()
              : List.of();
      if (group.start().isBefore(from) && goingOn.isEmpty()) {
        continue;
      }
      Fraction start = group.start().max(from).minus(from);
      Fraction length = group.end().min(to).minus(from).minus(start);
      boolean leaves = !goingOn.isEmpty() && !group.end().isBefore(to) && LINE_END.isBefore(length);
      Fraction own = leaves ? length.minus(LINE_END) : length;
      kept.add(new FigureGroup(start, own, group.figures(), group.span()));
      if (leaves) {
        kept.add(new FigureGroup(start.plus(own), LINE_END, goingOn, group.span()));
      }
    }
    return List.copyOf(kept);
  }
}
