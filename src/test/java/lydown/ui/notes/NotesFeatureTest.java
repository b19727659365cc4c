package lydown.ui.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import lydown.ui.Fx;
import lydown.ui.editor.EditorFeature;
import lydown.ui.editor.EditorWindow;
import lydown.ui.notes.PluggedKeyboards.TestKeyboard;
import lydown.ui.state.Feature;
import lydown.ui.state.NoteClick;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NotesFeatureTest extends EditorWindow {
  @Override
  protected List<Feature> features(Services services) {
    return List.of(new EditorFeature(services), new NotesFeature(services));
  }

  @AfterEach
  void pullOut() {
    PluggedKeyboards.pullAllOut();
  }

  @Test
  void aKeyboardWritesAndReplacesWheneverItIsPluggedIn() throws Exception {
    edit("- key: D\n8");
    List<List<Integer>> sounded = new CopyOnWriteArrayList<>();
    services.workspace().auditions().listen(it -> sounded.add(it.keys()));
    choose("Write Notes");
    awaitLabel(".status-bar .label", "Waiting for a MIDI keyboard");
    TestKeyboard first = PluggedKeyboards.plugIn("Piano [hw:1,0,0]");
    awaitLabel(".status-bar .label", "Piano writes notes");
    first.play(62);
    first.play(69);
    first.play(66, 72);
    awaitText("- key: D\n8d'a'<fch'>");
    assertThat(sounded).contains(List.of(62), List.of(66, 72));
    choose("Undo");
    awaitText("- key: D\n8d'a'");

    PluggedKeyboards.pullAllOut();
    Fx.await("the device to be let go", () -> !first.isOpen());
    Fx.run(() -> services.preferences().of(Preference.text("midi-keyboard", "")).set("Piano"));
    TestKeyboard other = PluggedKeyboards.plugIn("Drums");
    TestKeyboard again = PluggedKeyboards.plugIn("Piano [hw:2,0,0]");
    select(9, 9);
    choose("Replace Pitches");
    awaitLabel(".status-bar .label", "Piano replaces pitches");
    again.play(59);
    again.play(61);
    awaitText("- key: D\n8bc");
    assertThat(other.isOpen()).isFalse();
  }

  @Test
  void theArrowsMoveAClickedNoteUntilAnotherKeyIsPressed() throws IOException {
    edit("4c'de");
    select(1, 1);
    Fx.run(
        () ->
            services
                .workspace()
                .noteClicks()
                .send(new NoteClick(stage.getScene().getRoot(), Optional.empty())));
    List.of(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN).forEach(this::hit);
    awaitText("4c'ae'");
    choose("Staccato");
    awaitText("4c'a.e'");
    hit(KeyCode.ESCAPE);
    hit(KeyCode.RIGHT);
    assertThat(document().caret().get().position()).isEqualTo(4);
  }
}
