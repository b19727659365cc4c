package lydown.ui.state;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A dialog's labelled rows. Each label is also its control's name for screen readers. */
public final class Form extends GridPane {
  public Form() {
    getStyleClass().add("form");
    ColumnConstraints labels = new ColumnConstraints();
    labels.setMinWidth(USE_PREF_SIZE);
    ColumnConstraints controls = new ColumnConstraints();
    controls.setHgrow(Priority.ALWAYS);
    getColumnConstraints().addAll(labels, controls);
  }

  public void row(String text, Node control) {
    Label label = new Label(text);
    label.setLabelFor(control);
    if (control.getAccessibleText() == null && !text.isEmpty()) {
      control.setAccessibleText(text);
    }
    stretch(control);
    addRow(getRowCount(), label, control);
  }

  /** Controls side by side; the first takes the spare width. */
  public static Node line(Node wide, Node... others) {
    HBox line = new HBox(wide);
    line.getStyleClass().add("form-line");
    stretch(wide);
    HBox.setHgrow(wide, Priority.ALWAYS);
    for (Node other : others) {
      if (other instanceof Region region) {
        region.setMinWidth(USE_PREF_SIZE);
      }
      line.getChildren().add(other);
    }
    return line;
  }

  private static void stretch(Node node) {
    if (node instanceof Region region) {
      region.setMaxWidth(Double.MAX_VALUE);
    }
  }
}
