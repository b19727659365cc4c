package lydown.ui.editor;

import java.util.ArrayList;
import java.util.List;
import lydown.text.Span;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.Selection;
import org.fxmisc.richtext.SelectionImpl;

/** A few boxes behind the text. They move often, and moving them lays out no text. */
final class Highlights {
  private final CodeArea area;
  private final String styleClass;
  private final List<Selection<?, ?, ?>> boxes = new ArrayList<>();

  Highlights(CodeArea area, String styleClass) {
    this.area = area;
    this.styleClass = styleClass;
  }

  void show(List<Span> spans) {
    while (boxes.size() < spans.size()) {
      var box =
          new SelectionImpl<>(
              styleClass + boxes.size(), area, path -> path.getStyleClass().setAll(styleClass));
      area.addSelection(box);
      boxes.add(box);
    }
    for (int index = 0; index < boxes.size(); index++) {
      if (index < spans.size() && spans.get(index).end() <= area.getLength()) {
        boxes.get(index).selectRange(spans.get(index).start(), spans.get(index).end());
      } else if (boxes.get(index).getLength() > 0) {
        boxes.get(index).selectRange(0, 0);
      }
    }
  }
}
