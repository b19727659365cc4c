package lydown.ui.find;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lydown.text.Span;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;

/** The fields above the text, and for the whole work a list of the matches. */
public final class FindBar extends VBox {
  private final FindViewModel model;
  private final Runnable backToText;
  private final TextField query;
  private final TextField replacement;

  public FindBar(FindViewModel model, Runnable backToText) {
    this.model = model;
    this.backToText = backToText;
    this.query = field("Find", model.query);
    this.replacement = field("Replace with", model.replacement);
    getStyleClass().addAll("editor-bar", "find-bar");
    showWhen(this, model.open());
    addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    replacement.setOnAction(event -> model.replace());
  }

  public List<Action> actions(ObservableValue<Boolean> enabled) {
    return Stream.of(
            Action.of("Find…", () -> start(false, false)).shortcut("Shortcut+F"),
            Action.of("Replace…", () -> start(false, true)).shortcut("Shortcut+R"),
            Action.of("Find in Work…", () -> start(true, false)).shortcut("Shortcut+Shift+F"),
            Action.of("Find Next", () -> step(1)).shortcut("F3"),
            Action.of("Find Previous", () -> step(-1)).shortcut("Shift+F3"))
        .map(action -> action.enabledWhen(enabled))
        .toList();
  }

  private void start(boolean inWholeWork, boolean replacing) {
    layOutOnce();
    model.start(inWholeWork);
    TextField field = replacing && !query.getText().isEmpty() ? replacement : query;
    field.requestFocus();
    field.selectAll();
  }

  private void step(int direction) {
    if (query.getText().isEmpty()) {
      start(false, false);
    } else {
      model.step(direction);
    }
  }

  private void close() {
    backToText.run();
    model.open().set(false);
  }

  private void pressed(KeyEvent key) {
    if (key.getCode() == KeyCode.ESCAPE) {
      close();
      key.consume();
    } else if (key.getCode() == KeyCode.ENTER && query.equals(key.getTarget())) {
      model.step(key.isShiftDown() ? -1 : 1);
      key.consume();
    }
  }

  private void layOutOnce() {
    if (!getChildren().isEmpty()) {
      return;
    }
    Label summary = new Label();
    summary.getStyleClass().addAll("hint", "find-summary");
    summary.textProperty().bind(model.summary);
    Label problem = new Label();
    problem.getStyleClass().add("complaint");
    problem.textProperty().bind(model.problem);
    showWhen(problem, model.problem.isNotEmpty());
    getChildren()
        .addAll(
            row(
                query,
                summary,
                icon("Previous Match", Material2AL.KEYBOARD_ARROW_UP, () -> model.step(-1)),
                icon("Next Match", Material2AL.KEYBOARD_ARROW_DOWN, () -> model.step(1)),
                icon("Close", Material2AL.CLOSE, this::close)),
            row(
                replacement,
                ActionControls.button(Action.of("Replace", model::replace)),
                ActionControls.button(Action.of("Replace All", model::replaceAll))),
            row(
                option("Whole work", model.wholeWork),
                option("Match case", model.matchCase),
                option("Words", model.wholeWord),
                option("Regex", model.regex)),
            problem,
            results());
    // A field takes no keys until it has its skin.
    applyCss();
  }

  private Node results() {
    ListView<Span> list = new ListView<>();
    list.getStyleClass().addAll("find-results", Styles.DENSE);
    list.setAccessibleText("Matches");
    list.setCellFactory(view -> new Match());
    model.matches().subscribe(matches -> list.getItems().setAll(matches));
    list.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, match) -> {
              if (match != null && list.isFocused()) {
                model.select(match);
              }
            });
    showWhen(list, model.wholeWork);
    return list;
  }

  private static TextField field(String name, StringProperty text) {
    TextField field = new TextField();
    field.setPromptText(name);
    field.setAccessibleText(name);
    field.textProperty().bindBidirectional(text);
    HBox.setHgrow(field, Priority.ALWAYS);
    return field;
  }

  private static CheckBox option(String name, BooleanProperty state) {
    CheckBox box = new CheckBox(name);
    box.selectedProperty().bindBidirectional(state);
    return box;
  }

  // These have keys of their own, so Tab goes straight from one field to the other.
  private static ButtonBase icon(String name, Ikon icon, Runnable effect) {
    ButtonBase button = ActionControls.iconButton(Action.of(name, effect).icon(icon));
    button.setFocusTraversable(false);
    return button;
  }

  private static HBox row(Region... controls) {
    Stream.of(controls).skip(1).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
    return new HBox(controls);
  }

  private static void showWhen(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
  }

  private final class Match extends ListCell<Span> {
    @Override
    protected void updateItem(@Nullable Span match, boolean empty) {
      super.updateItem(match, empty);
      setPrefWidth(0);
      setText(
          match == null
              ? null
              : model.placeOf(match) + "   " + match.file().line(match.line()).strip());
    }
  }
}
