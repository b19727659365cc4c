package lydown.ui.problems;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lydown.text.Diagnostic;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** A click or Enter goes to a problem's place. */
final class ProblemsView extends ListView<Diagnostic> {
  private final ProblemsViewModel model;

  ProblemsView(ProblemsViewModel model) {
    super(model.problems());
    this.model = model;
    setId("problems");
    setAccessibleText("Problems");
    getStyleClass().addAll("problems", Tweaks.EDGE_TO_EDGE);
    Label none = new Label();
    none.textProperty().bind(model.summary());
    setPlaceholder(none);
    setCellFactory(list -> new Row());
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            Optional.ofNullable(getFocusModel().getFocusedItem()).ifPresent(model::reveal);
          }
        });
  }

  static FontIcon iconOf(Diagnostic.Severity severity) {
    boolean error = severity == Diagnostic.Severity.ERROR;
    FontIcon icon = new FontIcon(error ? Material2AL.ERROR : Material2MZ.WARNING);
    icon.getStyleClass().add("problem-" + severity.label());
    return icon;
  }

  private final class Row extends ListCell<Diagnostic> {
    Row() {
      // So that a long message wraps instead of widening the list.
      setPrefWidth(0);
      setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(model::reveal));
    }

    @Override
    protected void updateItem(@Nullable Diagnostic problem, boolean empty) {
      super.updateItem(problem, empty);
      setGraphic(problem == null || empty ? null : rowOf(problem));
      setAccessibleText(
          problem == null
              ? null
              : problem.severity().label()
                  + ": "
                  + problem.message()
                  + " "
                  + model.placeOf(problem));
    }

    @Override
    protected double computePrefHeight(double width) {
      double inner = ProblemsView.this.getWidth() - snappedLeftInset() - snappedRightInset() - 12;
      return getGraphic() == null
          ? super.computePrefHeight(width)
          : snappedTopInset() + getGraphic().prefHeight(inner) + snappedBottomInset();
    }

    private HBox rowOf(Diagnostic problem) {
      Label message = new Label(problem.message());
      message.setWrapText(true);
      message.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(message, Priority.ALWAYS);
      Label place = new Label(model.placeOf(problem));
      place.getStyleClass().add(Styles.TEXT_MUTED);
      place.setMinWidth(USE_PREF_SIZE);
      HBox row = new HBox(iconOf(problem.severity()), message, place);
      model
          .remedyFor(problem)
          .ifPresent(reference -> row.getChildren().add(2, installer(reference)));
      row.getStyleClass().add("problem");
      return row;
    }

    private Button installer(String reference) {
      Button button = new Button("Install");
      button.setAccessibleText("Install " + reference);
      button.getStyleClass().add(Styles.SMALL);
      button.setMinWidth(USE_PREF_SIZE);
      button.setOnAction(event -> model.install(reference));
      return button;
    }
  }
}
