package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FigureGroup.Figure;
import lydown.music.time.Fraction;

/** Writes a staff's bass figures, each group before the note that it stands under. */
final class FigureElements {
  private final List<FigureGroup> groups = new ArrayList<>();
  private int next;

  void add(List<FigureGroup> more) {
    more.stream().filter(group -> !group.figures().isEmpty()).forEach(groups::add);
  }

  void writeBefore(Piece piece, MeasurePosition cursor) {
    Fraction filled = piece.start();
    for (; next < groups.size() && groups.get(next).start().isBefore(piece.end()); next++) {
      FigureGroup group = groups.get(next);
      if (group.start().isAfter(filled)) {
        Element placeHolder = cursor.element.add("figured-bass");
        placeHolder.add("figure");
        placeHolder.add("duration", Math.max(1, cursor.plan.duration(filled, group.start())));
      }
      filled = group.end().min(piece.end());
      Element element = cursor.element.add("figured-bass");
      for (int place = 0; place < group.figures().size(); place++) {
        addFigure(element.add("figure"), place);
      }
      element.add("duration", Math.max(1, cursor.plan.duration(group.start(), filled)));
    }
  }

  private void addFigure(Element element, int place) {
    boolean goesOn = isLineAt(next + 1, place);
    if (isLineAt(next, place)) {
      element.add("extend").set("type", goesOn ? "continue" : "stop");
      return;
    }
    addSigns(element, groups.get(next).figures().get(place));
    if (goesOn) {
      element.add("extend").set("type", "start");
    }
  }

  /** Whether a line comes to that figure from one in the group before. */
  private boolean isLineAt(int group, int place) {
    return group > 0
        && group < groups.size()
        && place < groups.get(group - 1).figures().size()
        && place < groups.get(group).figures().size()
        && groups.get(group).figures().get(place).held();
  }

  private static void addSigns(Element element, Figure figure) {
    String accidental =
        switch (figure.accidental()) {
          case SHARP -> "sharp";
          case FLAT -> "flat";
          case NATURAL -> "natural";
          case NONE -> "";
        };
    String suffix =
        switch (figure.stroke()) {
          case BACKWARD -> "back-slash";
          case FORWARD -> "slash";
          case NONE -> figure.number() > 0 ? accidental : "";
        };
    if (!accidental.isEmpty() && !accidental.equals(suffix)) {
      element.add("prefix", accidental);
    }
    if (figure.number() > 0) {
      element.add("figure-number", figure.number());
    }
    if (!suffix.isEmpty()) {
      element.add("suffix", suffix);
    }
  }
}
