package lydown.ui.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import lydown.playback.RecordingReceiver;
import lydown.playback.sound.SoundSettings;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.document.Caret;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.junit.jupiter.api.Test;

class PlaybackFeatureTest extends WindowTest {
  private static final String FAST = "- midi_tempo: 1=400\n";

  /** Slow enough for a note to outlast any test. */
  private static final String SLOW = "- midi_tempo: 4=4\n";

  private final RecordingReceiver receiver = new RecordingReceiver();

  @Override
  protected List<Feature> features(Services services) {
    return List.of(new PlaybackFeature(services, settings -> receiver));
  }

  private void select(String text, int length) {
    var document = document();
    int start = document.text().getValue().lastIndexOf(text);
    Fx.run(() -> document.caret().set(new Caret(start, start + length)));
  }

  private void replace(String text) {
    var document = document();
    Fx.run(() -> document.replaceText(text));
  }

  private void awaitSounding(Integer... keys) {
    Fx.await(
        "the keys " + List.of(keys), () -> Set.copyOf(receiver.sounding()).equals(Set.of(keys)));
  }

  private String place() {
    return ((Label) stage.getScene().lookup(".transport .place")).getText();
  }

  @Test
  void playsTheUnsavedTextToItsEnd() throws IOException {
    open(file("tune.ld", FAST + "1c'"));
    replace(FAST + "1c'de");
    choose("Play or Pause");
    Fx.await("three notes", () -> receiver.keys().size() == 3 && receiver.sounding().isEmpty());
    assertThat(receiver.keys()).containsExactly(60, 62, 64);
    Fx.await("the cursor to go", () -> services.workspace().playing().get().isEmpty());
  }

  @Test
  void playsFromTheCaretKeepsItsPlaceThroughAnEditAndStopsClean() throws IOException {
    open(file("tune.ld", SLOW + "lc'g"));
    select("g", 0);
    choose("Play from Caret");
    awaitSounding(55);
    Fx.await(
        "the cursor",
        () ->
            services.workspace().playing().get().stream()
                .map(Span::text)
                .toList()
                .equals(List.of("g")));

    replace(SLOW + "lc'a");
    awaitSounding(57);
    choose("Play or Pause");
    awaitSounding();
    assertThat(Fx.get(this::place)).startsWith("Bar 5");
    choose("Stop");
    assertThat(Fx.get(this::place)).startsWith("Bar 1");
    assertThat(receiver.keys()).containsExactly(55, 57);
  }

  @Test
  void playsFromANoteThatThePreviewNames() throws IOException {
    String text = SLOW + "lc'eg";
    open(file("tune.ld", text));
    Span note = new SourceFile(document().path(), text).span(text.length() - 2, text.length() - 1);
    Fx.run(() -> services.workspace().playFrom().send(note));
    awaitSounding(64);
  }

  @Test
  void loopsTheSelectionOrSomeBars() throws IOException {
    open(file("tune.ld", FAST + "1c'defg"));
    dialogs.willAnswer("4-");
    choose("Loop Bars…");
    Fx.await("two rounds", () -> receiver.keys().size() >= 4);
    choose("Stop");
    assertThat(receiver.keys()).startsWith(65, 67, 65, 67);

    choose("Loop Selection");
    select("def", 2);
    choose("Loop Selection");
    Fx.await("the loop's start", () -> place().startsWith("Bar 2"));
    receiver.forget();
    choose("Play or Pause");
    Fx.await("two rounds", () -> receiver.keys().size() >= 4);
    assertThat(receiver.keys()).startsWith(62, 64, 62, 64);
  }

  @Test
  void theMixerSolosAPart() throws IOException {
    open(file("duet.ld", SLOW + "- part: oboe\nlc'\n- part: viola\nle"));
    choose("Play or Pause");
    awaitSounding(60, 52);
    choose("Mixer");
    ToggleButton solo =
        lookup((Node node) -> "Solo Viola".equals(node.getAccessibleText())).query();
    Fx.run(solo::fire);
    awaitSounding(52);
  }

  @Test
  void soundsNotesAsTheyAreTypedAndRemembersTheChoice() throws IOException {
    open(file("tune.ld", "- key: D\nd'"));
    choose("Sound Notes as They Are Typed");
    replace("- key: D\nd'f");
    Fx.await("F sharp", () -> receiver.keys().equals(List.of(66)));
    replace("- key: D\nd'f,");
    Fx.await("the lower octave", () -> receiver.keys().equals(List.of(66, 54)));
    awaitSounding();
    Fx.await("the stored choice", () -> SoundSettings.read(services.folders()).soundAsTyped());
  }
}
