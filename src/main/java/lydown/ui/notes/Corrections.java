package lydown.ui.notes;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Subscription;
import lydown.editing.notes.NoteCorrection;
import lydown.editing.notes.NoteEdit;
import lydown.editing.notes.NoteRefusal;
import lydown.text.SourceFile;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Documents;
import lydown.ui.state.NoteClick;
import lydown.ui.state.Workspace;

/** The corrections of the note at the caret: in a menu, and by the arrow keys after a click. */
final class Corrections {
  private interface Correction {
    NoteEdit of(NoteCorrection note) throws NoteRefusal;
  }

  private final NoteEdits edits;
  private final Documents documents;
  private final BooleanProperty picked = new SimpleBooleanProperty();
  private final ContextMenu popup = new ContextMenu();
  private Subscription listening = Subscription.EMPTY;

  Corrections(NoteEdits edits, Workspace workspace) {
    this.edits = edits;
    this.documents = workspace.documents();
    workspace.noteClicks().listen(this::pick);
    documents.active().subscribe((before, now) -> letGo());
  }

  /** Whether the arrow keys belong to a note. */
  ObservableValue<Boolean> picked() {
    return picked;
  }

  List<MenuItem> items() {
    return List.of(
        menu(
            "Accidental",
            alter("Double Sharp", 2),
            alter("Sharp", 1),
            alter("Natural", 0),
            alter("Flat", -1),
            alter("Double Flat", -2)),
        menu(
            "Length",
            length("Breve", "0"),
            length("Whole", "1"),
            length("Half", "2"),
            length("Quarter", "4"),
            length("Eighth", "8"),
            length("16th", "6"),
            length("32nd", "3"),
            item("Dot", NoteCorrection::toggleDot)),
        menu(
            "Mark",
            mark("Tie", "~"),
            mark("Staccato", "."),
            mark("Staccatissimo", "`"),
            mark("Tenuto", "_"),
            mark("Accent", "\\>"),
            mark("Trill", "\\trill"),
            mark("Fermata", "\\fermata")),
        menu(
            "Dynamic",
            Stream.of("pp", "p", "mp", "mf", "f", "ff", "sf")
                .map(name -> mark(name, "\\" + name))
                .toArray(MenuItem[]::new)),
        menu(
            "The Editor's",
            mark("Note", "\\editNote"),
            mark("Accidental", "\\editAccidental"),
            mark("Tie", "\\editTie"),
            mark("Slur", "\\editSlur"),
            mark("Dynamic", "\\editDynamic"),
            mark("Articulation or Ornament", "\\editSign")),
        item("Step Up", note -> note.moveBySteps(1)),
        item("Step Down", note -> note.moveBySteps(-1)));
  }

  private void pick(NoteClick click) {
    letGo();
    Scene scene = click.page().getScene();
    if (documents
        .active()
        .get()
        .filter(
            it ->
                NoteCorrection.isAtNote(
                    new SourceFile(it.path(), it.text().getValue()), it.caret().get().position()))
        .isEmpty()) {
      return;
    }
    EventHandler<KeyEvent> keys = this::key;
    EventHandler<MouseEvent> presses = press -> letGo();
    scene.addEventFilter(KeyEvent.KEY_PRESSED, keys);
    scene.addEventFilter(MouseEvent.MOUSE_PRESSED, presses);
    listening =
        () -> {
          scene.removeEventFilter(KeyEvent.KEY_PRESSED, keys);
          scene.removeEventFilter(MouseEvent.MOUSE_PRESSED, presses);
        };
    picked.set(true);
    click
        .menuOnScreen()
        .ifPresent(
            point -> {
              popup.getItems().setAll(items());
              popup.show(scene.getWindow(), point.getX(), point.getY());
            });
  }

  private void letGo() {
    listening.unsubscribe();
    listening = Subscription.EMPTY;
    picked.set(false);
  }

  /** Any other key gives the text its arrows back, and goes on to do its own work. */
  private void key(KeyEvent key) {
    boolean far = key.isShiftDown() || key.isShortcutDown();
    switch (key.isAltDown() ? KeyCode.ALT : key.getCode()) {
      case UP -> correct(note -> far ? note.moveByOctaves(1) : note.moveBySteps(1));
      case DOWN -> correct(note -> far ? note.moveByOctaves(-1) : note.moveBySteps(-1));
      case RIGHT -> correct(note -> note.neighbour(1));
      case LEFT -> correct(note -> note.neighbour(-1));
      case TAB -> correct(NoteCorrection::nextInChord);
      case ESCAPE -> letGo();
      default -> {
        boolean keeps =
            key.getCode().isModifierKey()
                || (key.isShortcutDown() && List.of(KeyCode.Z, KeyCode.S).contains(key.getCode()));
        if (!keeps) {
          letGo();
        }
        return;
      }
    }
    key.consume();
  }

  private void correct(Correction correction) {
    edits.ask(
        (source, file, caret, tuning) -> correction.of(new NoteCorrection(source, file, caret)),
        true);
  }

  private MenuItem alter(String text, int alteration) {
    return item(text, note -> note.alter(alteration));
  }

  private MenuItem length(String text, String typed) {
    return item(text, note -> note.setLength(typed));
  }

  private MenuItem mark(String text, String typed) {
    return item(text, note -> note.toggleMark(typed));
  }

  private MenuItem item(String text, Correction correction) {
    return ActionControls.menuItem(
        Action.of(text, () -> correct(correction)).enabledWhen(documents.anyActive()));
  }

  private static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }
}
