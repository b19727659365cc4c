package lydown.ui.notes;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lydown.editing.keys.ChordGatherer;
import lydown.editing.keys.MidiKeyboards;
import lydown.editing.keys.MidiKeyboards.Connections;
import lydown.editing.keys.MidiKeyboards.KeyMove;
import lydown.editing.notes.KeyEntry;
import lydown.editing.notes.Tuning;
import lydown.ui.document.Document;
import lydown.ui.state.Audition;
import lydown.ui.state.Background;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;
import lydown.ui.state.Workspace;
import lydown.work.Work;

/** Step entry from MIDI keyboards. They are held open only while it is switched on. */
final class MidiEntry {
  final BooleanProperty inserting = new SimpleBooleanProperty();
  final BooleanProperty replacing = new SimpleBooleanProperty();
  final ObjectProperty<Boolean> asRead;

  /** Empty for all. */
  final ObjectProperty<String> device;

  private final Workspace workspace;
  private final Background background;
  private final Background.Lane connecting;
  private final Background.Lane tuningUp;
  private final NoteEdits edits;
  private final MidiKeyboards keyboards;
  private final ChordGatherer chords = new ChordGatherer();
  private final StringProperty state = new SimpleStringProperty("");
  private Connections connections = new Connections(List.of(), List.of());
  private Tuning tuning = Tuning.PIANO;

  MidiEntry(Services services, NoteEdits edits) {
    this.workspace = services.workspace();
    this.background = services.background();
    this.connecting = background.lane();
    this.tuningUp = background.lane();
    this.edits = edits;
    this.device = services.preferences().of(Preference.text("midi-keyboard", ""));
    this.asRead = services.preferences().of(Preference.flag("midi-keys-as-read", false));
    this.keyboards = new MidiKeyboards(move -> background.onFx(() -> moved(move)));
    inserting.subscribe((before, on) -> switched(on, replacing));
    replacing.subscribe((before, on) -> switched(on, inserting));
    device.subscribe((before, name) -> connect());
    workspace.documents().caret().subscribe((before, caret) -> tune());
    workspace.place().subscribe((before, place) -> tune());
    workspace.work().subscribe((before, work) -> tune());
  }

  /** What the keys do now, and whose they are; empty while entry is off. */
  ObservableValue<String> state() {
    return state;
  }

  /** Java tells of no device that is plugged in or pulled out, so they are looked for. */
  void watchDevices() {
    background.every(
        Duration.ofSeconds(1),
        () -> {
          if (isOn()) {
            connect();
          }
        });
  }

  void close() {
    keyboards.close();
  }

  private boolean isOn() {
    return inserting.get() || replacing.get();
  }

  private void switched(boolean on, BooleanProperty other) {
    if (on) {
      other.set(false);
    }
    tune();
    connect();
  }

  private void connect() {
    boolean on = isOn();
    String wanted = device.get();
    connecting.run(
        () -> keyboards.listenTo(name -> on && (wanted.isEmpty() || wanted.equals(name))),
        now -> {
          if (!now.heard().containsAll(connections.heard())) {
            chords.clear();
          }
          connections = now;
          state.set(isOn() ? describe() : "");
        });
  }

  private String describe() {
    if (!connections.heard().isEmpty()) {
      return String.join(", ", connections.heard())
          + (replacing.get() ? " replaces pitches" : " writes notes");
    } else if (!connections.busy().isEmpty()) {
      return String.join(", ", connections.busy()) + " is in use by another program";
    }
    return "Waiting for " + (device.get().isEmpty() ? "a MIDI keyboard" : device.get());
  }

  private void tune() {
    Optional<Work> work = workspace.work().getValue();
    Optional<Path> file = workspace.documents().active().get().map(Document::path);
    int caret = workspace.documents().caret().getValue().position();
    if (isOn() && work.isPresent() && file.isPresent()) {
      tuningUp.run(() -> Tuning.of(work.get(), file.get(), caret), found -> tuning = found);
    }
  }

  private void moved(KeyMove move) {
    if (!isOn()) {
      return;
    }
    boolean read = asRead.get();
    if (move.down()) {
      List<Integer> held = chords.press(move.key(), move.millis());
      workspace.auditions().send(new Audition(tuning.sounding(held, read), tuning.program()));
      return;
    }
    boolean replace = replacing.get();
    for (List<Integer> chord : chords.release(move.key(), move.millis())) {
      edits.ask(
          (source, file, caret, here) -> {
            List<Integer> own = here.own(chord, read);
            KeyEntry entry = new KeyEntry(source, file, caret);
            return replace ? entry.replace(own) : entry.insert(own);
          },
          false);
    }
  }
}
