package lydown.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import lydown.ui.document.Document;
import lydown.ui.state.Action;
import lydown.ui.state.Documents;
import org.fxmisc.richtext.CodeArea;

/** Undo and the clipboard, for whichever text has the focus. */
final class TextCommands {
  private final EditorTabs tabs;
  private final Documents documents;
  private Optional<Document> changedLast = Optional.empty();

  TextCommands(EditorTabs tabs, Documents documents) {
    this.tabs = tabs;
    this.documents = documents;
    documents.changes().listen(document -> changedLast = Optional.of(document));
  }

  List<Action> history() {
    return List.of(
        action("Undo", "Shortcut+Z", () -> retrace(CodeArea::undo)),
        action("Redo", "Shortcut+Shift+Z", () -> retrace(CodeArea::redo)));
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

  // From a panel, the change to take back is the panel's, whichever file that went into.
  private void retrace(Consumer<CodeArea> step) {
    Optional<SourceEditor> active = tabs.active().getValue();
    active
        .filter(editor -> editor.area().equals(focusOwner()))
        .or(() -> changedLast.flatMap(tabs::editorOf))
        .or(() -> active)
        .ifPresent(
            editor -> {
              step.accept(editor.area());
              editor.area().requestFollowCaret();
            });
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
