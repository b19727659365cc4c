package lydown.ui.editor;

import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import lydown.editing.transpose.NamedInterval;
import lydown.ui.document.Document;

/** Asks what to transpose and how far. */
final class TransposeDialog extends Dialog<ButtonType> {
  private static final ButtonType TRANSPOSE =
      new ButtonType("Transpose", ButtonBar.ButtonData.OK_DONE);

  TransposeDialog(TransposeViewModel model, Document document) {
    boolean selection = document.caret().get().hasSelection();
    model.wholePart.set(!selection);
    ComboBox<NamedInterval> interval = new ComboBox<>();
    interval.getItems().setAll(NamedInterval.values());
    interval.valueProperty().bindBidirectional(model.interval);
    interval.setAccessibleText("Interval");
    interval.setVisibleRowCount(NamedInterval.values().length);
    HBox scope = either("Whole part", "Selection", model.wholePart);
    scope.setDisable(!selection);
    CheckBox keys = new CheckBox("Change the key signatures too");
    keys.selectedProperty().bindBidirectional(model.withKeys);
    keys.disableProperty().bind(model.wholePart.not());

    GridPane form = new GridPane();
    form.getStyleClass().add("transpose-form");
    form.addRow(0, new Label("Interval"), interval);
    form.addRow(1, new Label("Direction"), either("Up", "Down", model.up));
    form.addRow(2, new Label("Notes"), scope);
    form.add(keys, 1, 3);
    setTitle("Transpose");
    getDialogPane().setContent(form);
    getDialogPane().getButtonTypes().setAll(TRANSPOSE, ButtonType.CANCEL);
    setOnShown(event -> Platform.runLater(interval::requestFocus));
    setOnHidden(
        event -> {
          if (TRANSPOSE.equals(getResult())) {
            model.transpose(document);
          }
        });
  }

  private static HBox either(String yes, String no, BooleanProperty answer) {
    RadioButton first = new RadioButton(yes);
    RadioButton second = new RadioButton(no);
    new ToggleGroup().getToggles().addAll(first, second);
    (answer.get() ? first : second).setSelected(true);
    first.selectedProperty().subscribe(answer::set);
    return new HBox(first, second);
  }
}
