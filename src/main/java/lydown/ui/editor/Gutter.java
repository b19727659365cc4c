package lydown.ui.editor;

import static lydown.ui.state.Nodes.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import lydown.text.Diagnostic;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import org.reactfx.collection.LiveList;

/**
 * Beside each line: its number, coloured if it has a problem, and the bar in which it starts. It
 * stands outside the text area, where each key would make its line's numbers anew and repaint all.
 */
final class Gutter extends Region {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
  private static final double MARGIN = 6;

  private final CodeArea area;
  private final EditorViewModel model;
  private final Parent lines;
  private final Region barColumn = styled(new Region(), "bar-column");
  private final Text digit = styled(new Text("0"), "bar-number");
  private final Rectangle clip = new Rectangle();
  private final List<Row> rows = new ArrayList<>();
  private int lineDigits;
  private int barDigits;

  Gutter(CodeArea area, EditorViewModel model) {
    this.area = area;
    this.model = model;
    // The area tells where its lines are only in screen coordinates, and cut off at its edges.
    Parent flow = (Parent) area.getChildrenUnmodifiable().get(0);
    this.lines = (Parent) flow.getChildrenUnmodifiable().get(0);
    getStyleClass().add("gutter");
    styleProperty().bind(area.styleProperty());
    setClip(clip);
    digit.setVisible(false);
    getChildren().addAll(barColumn, digit);
    LiveList.sizeOf(area.getParagraphs()).addListener((observed, before, count) -> measure());
    model.bars().subscribe(all -> measure());
    model.problems().subscribe(all -> requestLayout());
    setOnScroll(wheel -> area.scrollYBy(-wheel.getDeltaY()));
    setOnMousePressed(press -> selectTo(press, press.isShiftDown()));
    setOnMouseDragged(drag -> selectTo(drag, true));
  }

  /** Puts the numbers beside the lines, which must have been laid out. */
  void follow() {
    List<Node> shown = lines.getChildrenUnmodifiable();
    while (rows.size() < shown.size()) {
      Row row = new Row();
      rows.add(row);
      getChildren().add(row);
      row.applyCss();
    }
    List<Row> spare = new ArrayList<>(rows);
    Map<Integer, Integer> bars = model.bars().getValue();
    int line = shown.isEmpty() ? 0 : area.firstVisibleParToAllParIndex();
    for (Node paragraph : shown) {
      if (paragraph.isVisible()) {
        line++;
        // So a line keeps its row while it is scrolled.
        Row row = rows.get(line % rows.size());
        spare.remove(row);
        row.show(line, bars.get(line), paragraph);
      }
    }
    spare.forEach(row -> row.setVisible(false));
  }

  @Override
  protected double computePrefWidth(double height) {
    return widthOf(lineDigits) + widthOf(barDigits);
  }

  @Override
  protected void layoutChildren() {
    clip.setWidth(getWidth());
    clip.setHeight(getHeight());
    barColumn.resizeRelocate(widthOf(lineDigits), 0, widthOf(barDigits), getHeight());
  }

  private double widthOf(int digits) {
    return snapSizeX(digits * digit.getLayoutBounds().getWidth() + 2 * MARGIN);
  }

  private void measure() {
    lineDigits = digits(area.getParagraphs().size());
    barDigits = digits(model.bars().getValue().values().stream().reduce(0, Math::max));
    requestLayout();
  }

  private void selectTo(MouseEvent mouse, boolean keepAnchor) {
    int start = area.hit(0, mouse.getY()).getInsertionIndex();
    area.selectRange(keepAnchor ? area.getAnchor() : start, start);
    area.requestFocus();
  }

  private final class Row extends Group {
    private final Rectangle problem = styled(new Rectangle(), "problem");
    private final Text number = styled(new Text(), "line-number");
    private final Text bar = styled(new Text(), "bar-number");

    Row() {
      getChildren().addAll(problem, number, bar);
      setManaged(false);
      for (Text text : List.of(number, bar)) {
        text.setTextOrigin(VPos.TOP);
        text.setLayoutY(1);
      }
    }

    void show(int line, @Nullable Integer firstBar, Node paragraph) {
      setVisible(true);
      setLayoutY(paragraph.getLayoutY());
      double between = widthOf(lineDigits);
      write(number, Integer.toString(line), between);
      write(bar, firstBar == null ? "" : firstBar.toString(), between + widthOf(barDigits));
      Optional<Diagnostic> found = model.problemInLine(line);
      problem.setVisible(found.isPresent());
      if (found.isPresent()) {
        problem.pseudoClassStateChanged(ERROR, found.get().isError());
        problem.applyCss();
        problem.setWidth(between);
        problem.setHeight(paragraph.getLayoutBounds().getHeight());
      }
    }

    private void write(Text text, String digits, double right) {
      if (!text.getText().equals(digits)) {
        text.setText(digits);
      }
      text.setLayoutX(Math.rint(right - MARGIN - text.getLayoutBounds().getWidth()));
    }
  }

  private static int digits(int number) {
    return Math.max(2, Integer.toString(number).length());
  }
}
