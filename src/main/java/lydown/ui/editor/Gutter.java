package lydown.ui.editor;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import lydown.text.Diagnostic;
import org.fxmisc.richtext.CodeArea;
import org.reactfx.collection.LiveList;

/** Beside each line: its number, coloured if it has a problem, and the bar in which it starts. */
final class Gutter implements IntFunction<Node> {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

  private final EditorViewModel model;
  private final ObjectProperty<Columns> columns = new SimpleObjectProperty<>();

  private record Columns(int lineDigits, int barDigits, Map<Integer, Integer> bars) {}

  Gutter(CodeArea area, EditorViewModel model) {
    this.model = model;
    ObservableValue<Integer> lines = LiveList.sizeOf(area.getParagraphs());
    ObservableValue<Map<Integer, Integer>> bars = model.bars();
    Runnable measure =
        () -> {
          int highest = bars.getValue().values().stream().reduce(0, Math::max);
          columns.set(new Columns(digits(lines.getValue()), digits(highest), bars.getValue()));
        };
    lines.subscribe(count -> measure.run());
    bars.subscribe(all -> measure.run());
  }

  @Override
  public Node apply(int paragraph) {
    int line = paragraph + 1;
    Text number = new Text();
    Text bar = new Text();
    Node numberColumn = column("line-number", number);
    HBox box = new HBox(numberColumn, column("bar-number", bar));
    box.getStyleClass().add("gutter");
    // Cells come and go as the text scrolls; those that are gone must stop listening.
    ObservableValue<Boolean> shown = Bindings.isNotNull(box.sceneProperty());
    columns
        .when(shown)
        .subscribe(
            now -> {
              number.setText(padded(line, now.lineDigits()));
              bar.setText(
                  now.bars().containsKey(line)
                      ? padded(now.bars().get(line), now.barDigits())
                      : " ".repeat(now.barDigits()));
            });
    model
        .problems()
        .when(shown)
        .subscribe(
            all -> {
              Optional<Boolean> error = model.problemInLine(line).map(Diagnostic::isError);
              numberColumn.pseudoClassStateChanged(ERROR, error.orElse(false));
              numberColumn.pseudoClassStateChanged(WARNING, !error.orElse(true));
            });
    return box;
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

  private static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return " ".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
