package lydown.ui.preview;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import lydown.preview.Box;
import lydown.preview.Locator.Found;

/** What is laid over the pages: the note at the caret, and the playback cursor. */
final class Marks extends Group {
  private static final double ROUNDING = 6;

  enum Kind {
    CARET("caret-mark"),
    SOUNDING("sounding-mark"),
    PLAYBACK("playback-cursor");

    private final String styleClass;

    Kind(String styleClass) {
      this.styleClass = styleClass;
    }
  }

  private record Mark(Kind kind, Box box) {}

  private final Map<Kind, List<Found>> places = new EnumMap<>(Kind.class);
  private List<Mark> drawn = List.of();

  Marks() {
    setMouseTransparent(true);
  }

  void set(Kind kind, List<Found> found) {
    places.put(kind, found);
  }

  void clear() {
    places.clear();
  }

  /** A mark waits for its page's picture, since it would be misplaced on the one before. */
  void draw(Column column, Papers papers) {
    List<Mark> marks = new ArrayList<>();
    places.forEach(
        (kind, found) ->
            found.stream()
                .filter(place -> papers.shows(place.page()))
                .map(place -> column.toPixels(place.page(), place.box().grown(2, 2)))
                .forEach(box -> marks.add(new Mark(kind, box))));
    if (!marks.equals(drawn)) {
      drawn = marks;
      getChildren().setAll(marks.stream().map(Marks::shapeOf).toList());
    }
  }

  private static Rectangle shapeOf(Mark mark) {
    Box box = mark.box();
    Rectangle shape = new Rectangle(box.left(), box.top(), box.width(), box.height());
    shape.setArcWidth(ROUNDING);
    shape.setArcHeight(ROUNDING);
    shape.getStyleClass().add(mark.kind().styleClass);
    return shape;
  }
}
