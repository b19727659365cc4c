package lydown.ui.editor;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The field above the text that asks where to go. */
final class GoToBar extends VBox {
  private static final String HINT =
      "viola:53 is a bar of a part, :53 a bar of this one, viola this bar there, and 120 a line.";

  private final GoToViewModel model;
  private final TextField request = new TextField();

  GoToBar(GoToViewModel model, Runnable backToText) {
    this.model = model;
    getStyleClass().addAll("editor-bar", "go-to");
    visibleProperty().bind(model.open());
    managedProperty().bind(model.open());
    request.setAccessibleText("Go to a bar or a line");
    request.setPromptText("Go to");
    request
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused && getScene() != null && !request.equals(getScene().getFocusOwner())) {
                model.open().set(false);
              }
            });
    request.setOnAction(event -> model.go(request.getText()));
    request.textProperty().subscribe(text -> model.problem().set(""));
    Label note = new Label();
    note.setWrapText(true);
    note.textProperty().bind(model.problem().map(problem -> problem.isEmpty() ? HINT : problem));
    model
        .problem()
        .subscribe(it -> note.getStyleClass().setAll("label", it.isEmpty() ? "hint" : "complaint"));
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            key.consume();
            backToText.run();
            model.open().set(false);
          }
        });
    getChildren().addAll(request, note);
  }

  void ask() {
    model.problem().set("");
    model.open().set(true);
    request.requestFocus();
    request.selectAll();
  }
}
