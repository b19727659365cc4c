package lydown.ui.editor;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import lydown.text.Diagnostic;
import org.fxmisc.richtext.CodeArea;
import org.reactfx.collection.LiveList;

/** Beside each line: its number, coloured if it has a problem, and the bar in which it starts. */
final class Gutter implements IntFunction<Node> {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

  private final CodeArea area;
  private final EditorViewModel model;
  // Those in view, by the paragraph that each stands beside.
  private final IdentityHashMap<Object, Numbers> shown = new IdentityHashMap<>();
  private int lineDigits;
  private int barDigits;

  Gutter(CodeArea area, EditorViewModel model) {
    this.area = area;
    this.model = model;
    LiveList.sizeOf(area.getParagraphs()).addListener((observed, before, count) -> measure());
    model.bars().subscribe(all -> measure());
    model.problems().subscribe(all -> shown.values().forEach(Numbers::update));
  }

  /** A new line renumbers all below it. They keep their nodes, so that they need no layout. */
  @Override
  public Node apply(int index) {
    Object paragraph = area.getParagraph(index);
    Numbers known = shown.get(paragraph);
    Numbers numbers = known == null ? new Numbers(paragraph) : known;
    numbers.line = index + 1;
    numbers.update();
    return numbers;
  }

  private void measure() {
    lineDigits = digits(area.getParagraphs().size());
    barDigits = digits(model.bars().getValue().values().stream().reduce(0, Math::max));
    shown.values().forEach(Numbers::update);
  }

  private final class Numbers extends Region {
    private final Text number = new Text();
    private final Text bar = new Text();
    private final Node numberColumn = column("line-number", number);
    private final HBox columns = new HBox(numberColumn, column("bar-number", bar));
    private int line;

    Numbers(Object paragraph) {
      columns.getStyleClass().add("gutter");
      // So a change of its text is not the line's business; one of its width is passed on below.
      columns.setManaged(false);
      getChildren().add(columns);
      number.fontProperty().addListener((observed, before, font) -> requestLayout());
      sceneProperty()
          .addListener(
              (observed, before, scene) -> {
                if (scene == null) {
                  shown.remove(paragraph, this);
                } else {
                  shown.put(paragraph, this);
                  update();
                }
              });
    }

    void update() {
      Integer first = model.bars().getValue().get(line);
      show(number, padded(Integer.toString(line), lineDigits));
      show(bar, padded(first == null ? "" : first.toString(), barDigits));
      Optional<Boolean> error = model.problemInLine(line).map(Diagnostic::isError);
      numberColumn.pseudoClassStateChanged(ERROR, error.orElse(false));
      numberColumn.pseudoClassStateChanged(WARNING, !error.orElse(true));
    }

    private void show(Text text, String digits) {
      if (text.getText().length() != digits.length()) {
        requestLayout();
      }
      if (!text.getText().equals(digits)) {
        text.setText(digits);
      }
    }

    @Override
    protected double computePrefWidth(double height) {
      return columns.prefWidth(-1);
    }

    @Override
    protected double computePrefHeight(double width) {
      return columns.prefHeight(-1);
    }

    @Override
    protected void layoutChildren() {
      columns.resize(getWidth(), getHeight());
    }
  }

  /** Each key makes its line's gutter anew, and a Label takes much longer to make. */
  private static Node column(String styleClass, Text text) {
    VBox column = new VBox(text);
    column.getStyleClass().add(styleClass);
    return column;
  }

  private static int digits(int number) {
    return Math.max(2, Integer.toString(number).length());
  }

  private static String padded(String digits, int width) {
    return " ".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
