package lydown.ui.editor;

import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import lydown.editing.Completion;
import lydown.editing.Completion.Suggestion;
import lydown.ui.state.SystemKeys;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The suggestions under the caret. It opens by itself while a name is being typed. */
final class CompletionList {
  private static final int ROWS = 8;
  private static final int ROW_HEIGHT = 26;

  private final EditorViewModel model;
  private final CodeArea area;
  private final ListView<Suggestion> list = new ListView<>();
  private final Popup popup = new Popup();
  private int start;
  private int offeredAt;

  CompletionList(Node editor, CodeArea area, EditorViewModel model) {
    this.model = model;
    this.area = area;
    list.getStyleClass().add("completions");
    list.setAccessibleText("Suggestions");
    list.setFixedCellSize(ROW_HEIGHT);
    list.setFocusTraversable(false);
    list.setCellFactory(view -> new Row());
    list.setOnMouseClicked(click -> accept());
    popup.getContent().add(list);
    popup.setAnchorLocation(Popup.AnchorLocation.CONTENT_TOP_LEFT);
    popup.setAutoHide(true);
    popup.setConsumeAutoHidingEvents(false);
    // A showing popup sees keys first. Its list must not use them: they are the text's.
    popup
        .getScene()
        .setEventDispatcher(
            (event, tail) -> event instanceof KeyEvent ? event : tail.dispatchEvent(event));
    editor.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
    area.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> popup.hide());
    area.focusedProperty().subscribe(focused -> popup.hide());
  }

  /** Shows all that fits at the caret, even if nothing of it has been typed. */
  void offer() {
    update(true);
  }

  private void typed(KeyEvent key) {
    if (!SystemKeys.isCommand(key)
        && key.getCharacter().chars().noneMatch(Character::isISOControl)) {
      Platform.runLater(() -> update(false));
    }
  }

  private void update(boolean asked) {
    Completion found = model.complete(area.getCaretPosition());
    if (found.suggestions().isEmpty() || !(asked || found.isWelcome())) {
      popup.hide();
      return;
    }
    start = found.start();
    offeredAt = area.getCaretPosition();
    list.getItems().setAll(found.suggestions());
    list.getSelectionModel().selectFirst();
    list.scrollTo(0);
    list.setPrefHeight(Math.min(ROWS, list.getItems().size()) * ROW_HEIGHT + 4);
    if (!popup.isShowing()) {
      area.layout();
      area.getCaretBounds().ifPresent(this::showAt);
    }
  }

  private void showAt(Bounds caret) {
    popup.show(area, caret.getMinX() - ROW_HEIGHT, caret.getMaxY() + 2);
  }

  private void steer(KeyEvent key) {
    // A quick typist's Enter comes before the list has followed the last letter.
    if (popup.isShowing() && offeredAt != area.getCaretPosition()) {
      update(false);
    }
    if (!popup.isShowing() || key.getCode().isModifierKey()) {
      return;
    }
    switch (key.getCode()) {
      case DOWN -> move(1);
      case UP -> move(-1);
      case ENTER, TAB -> accept();
      case ESCAPE -> popup.hide();
      default -> {
        if (key.getCode() == KeyCode.BACK_SPACE) {
          Platform.runLater(() -> update(false));
        } else if (key.getCode().isNavigationKey() || SystemKeys.isCommand(key)) {
          popup.hide();
        }
        return;
      }
    }
    key.consume();
  }

  private void move(int rows) {
    int index =
        Math.floorMod(list.getSelectionModel().getSelectedIndex() + rows, list.getItems().size());
    list.getSelectionModel().select(index);
    list.scrollTo(Math.max(0, index - ROWS / 2));
  }

  private void accept() {
    Suggestion chosen = list.getSelectionModel().getSelectedItem();
    popup.hide();
    if (chosen != null && start <= area.getCaretPosition()) {

      area.replaceText(start, area.getCaretPosition(), chosen.insertion());
      if (chosen.leadsOn()) {
        Platform.runLater(this::offer);
      }
    }
  }

  private static final class Row extends ListCell<Suggestion> {
    private final Label name = new Label();
    private final Label help = new Label();
    private final HBox both = new HBox(name, help);

    Row() {
      name.getStyleClass().add("name");
      name.setMinWidth(Region.USE_PREF_SIZE);
      help.getStyleClass().add("help");
      setPrefWidth(0);
      setGraphic(both);
    }

    @Override
    protected void updateItem(@Nullable Suggestion suggestion, boolean empty) {
      super.updateItem(suggestion, empty);
      both.setVisible(suggestion != null);
      if (suggestion != null) {
        name.setText(suggestion.name());
        help.setText(suggestion.help());
        setAccessibleText(suggestion.name() + ". " + suggestion.help());
      }
    }
  }
}
