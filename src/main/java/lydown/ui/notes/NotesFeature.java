package lydown.ui.notes;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import lydown.editing.keys.MidiKeyboards;
import lydown.editing.notes.CueEdits;
import lydown.editing.notes.NoteEdit;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** Puts step entry and the corrections of a note into the menus, and says which is at work. */
public final class NotesFeature implements Feature {
  private final Services services;
  private final NoteEdits edits;
  private final MidiEntry entry;
  private final Corrections corrections;

  public NotesFeature(Services services) {
    this.services = services;
    this.edits = new NoteEdits(services);
    this.entry = new MidiEntry(services, edits);
    this.corrections = new Corrections(edits, services.workspace());
  }

  @Override
  public void install(Slots slots) {
    slots.menu(
        MenuSection.EDIT_MUSIC,
        new Menu("Note", null, corrections.items().toArray(MenuItem[]::new)));
    slots.menu(
        MenuSection.EDIT_MUSIC,
        new Menu(
            "Cue",
            null,
            cueItem("Refuse This Cue", CueEdits::refuse),
            cueItem("Write Out This Cue", CueEdits::writeOut)));
    MenuItem[] modes =
        Stream.of(
                Action.toggle("Write Notes", entry.inserting).shortcut("Shortcut+K"),
                Action.toggle("Replace Pitches", entry.replacing).shortcut("Shortcut+Shift+K"),
                Action.toggle("Keys Are as the Player Reads", entry.asRead))
            .map(ActionControls::menuItem)
            .toArray(MenuItem[]::new);
    slots.menu(MenuSection.EDIT_MUSIC, new Menu("MIDI Keyboard", null, modes));
    slots.preference("MIDI keyboard", this::deviceRow);
    slots.statusBar(
        label(corrections.picked().map(on -> on ? "Arrow keys move the note; Esc ends that" : "")));
    slots.statusBar(label(entry.state()));
  }

  @Override
  public void started() {
    entry.watchDevices();
  }

  @Override
  public void close() {
    entry.close();
  }

  private MenuItem cueItem(String text, Function<CueEdits, NoteEdit> edit) {
    NoteEdits.Plan plan =
        (source, file, caret, tuning) -> edit.apply(new CueEdits(source.work(), file, caret));
    return ActionControls.menuItem(
        Action.of(text, () -> edits.ask(plan, false))
            .enabledWhen(services.documents().anyActive()));
  }

  private static Label label(ObservableValue<String> text) {
    Label label = new Label();
    label.getStyleClass().add(Styles.ACCENT);
    label.textProperty().bind(text);
    label.managedProperty().bind(label.textProperty().isNotEmpty());
    return label;
  }

  private Node deviceRow() {
    String any = "Any that is plugged in";
    String chosen = entry.device.get().isEmpty() ? any : entry.device.get();
    ComboBox<String> box = new ComboBox<>();
    box.setId("midi-keyboard");
    box.getItems().setAll(Stream.of(any, chosen).distinct().toList());
    box.setValue(chosen);
    box.valueProperty().subscribe((before, name) -> entry.device.set(any.equals(name) ? "" : name));
    Runnable list =
        () ->
            services
                .background()
                .run(
                    MidiKeyboards::names,
                    names ->
                        names.stream()
                            .filter(it -> !box.getItems().contains(it))
                            .forEach(box.getItems()::add));
    list.run();
    box.setOnShowing(event -> list.run());
    return box;
  }
}
