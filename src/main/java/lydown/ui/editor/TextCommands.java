package lydown.ui.editor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lydown.text.FileProblem;
import lydown.ui.state.Action;
import lydown.ui.state.Documents;
import lydown.ui.state.History;
import lydown.ui.state.Status;
import org.fxmisc.richtext.CodeArea;

/** Undo for the whole work, and the clipboard for whichever text has the focus. */
final class TextCommands {
  private final EditorTabs tabs;
  private final Documents documents;
  private final Status status;
  private final Action undo;
  private final Action redo;

  private interface Retracing {
    Optional<String> step() throws IOException;
  }

  TextCommands(EditorTabs tabs, Documents documents, Status status) {
    this.tabs = tabs;
    this.documents = documents;
    this.status = status;
    History history = documents.history();
    undo =
        Action.of("Undo", () -> retrace("Undid", history::undo))
            .shortcut("Shortcut+Z")
            .enabledWhen(history.canUndo());
    redo =
        Action.of("Redo", () -> retrace("Redid", history::redo))
            .shortcut("Shortcut+Shift+Z")
            .enabledWhen(history.canRedo());
  }

  List<Action> history() {
    return List.of(undo, redo);
  }

  /** The text area takes these keys for itself, before the menu sees them. */
  void retraceByKey(KeyEvent key) {
    if (key.isShortcutDown()
        && !key.isAltDown()
        && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
      key.consume();
      (key.getCode() == KeyCode.Z && !key.isShiftDown() ? undo : redo).run();
    }
  }

  List<Action> clipboard() {
    return List.of(
        action("Cut", "Shortcut+X", () -> act(TextInputControl::cut, CodeArea::cut)),
        action("Copy", "Shortcut+C", () -> act(TextInputControl::copy, CodeArea::copy)),
        action("Paste", "Shortcut+V", () -> act(TextInputControl::paste, CodeArea::paste)),
        action(
            "Select All",
            "Shortcut+A",
            () -> act(TextInputControl::selectAll, CodeArea::selectAll)));
  }

  private Action action(String text, String keys, Runnable effect) {
    return Action.of(text, effect).shortcut(keys).enabledWhen(documents.anyActive());
  }

  private void retrace(String verb, Retracing retracing) {
    try {
      retracing.step().ifPresent(name -> status.say(verb + " " + name));
    } catch (IOException problem) {
      status.warn("That step cannot be retraced: " + FileProblem.describe(problem) + ".");
    }
  }

  private void act(Consumer<TextInputControl> inField, Consumer<CodeArea> inArea) {
    if (focusOwner() instanceof TextInputControl field) {
      inField.accept(field);
    } else if (focusOwner() instanceof CodeArea area && !area.isEditable()) {
      // A read-only view handles its own keys; through the menu it can only be copied from.
      area.copy();
    } else {
      tabs.active().getValue().ifPresent(editor -> inArea.accept(editor.area()));
    }
  }

  private Node focusOwner() {
    Node owner = tabs.getScene() == null ? null : tabs.getScene().getFocusOwner();
    return owner == null ? tabs : owner;
  }
}
