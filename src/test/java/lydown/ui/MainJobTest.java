package lydown.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import lydown.playback.RecordingReceiver;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.playback.PlaybackFeature;
import lydown.ui.preview.ShownPage;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** A musician's whole job, with every feature in the window and the real LilyPond. */
class MainJobTest extends WindowTest {
  private static final int FLUTE = 73;

  private final RecordingReceiver synthesizer = new RecordingReceiver();

  @Override
  protected List<Feature> features(Services services) {
    return Features.all(services).stream()
        .map(
            feature ->
                feature instanceof PlaybackFeature
                    ? new PlaybackFeature(services, settings -> synthesizer)
                    : feature)
        .toList();
  }

  @Test
  void typingGoesOnAfterAPartIsChosenForContext() throws IOException {
    open(file("duet.ld", "- part: viola\n1c\n- part: continuo\n1c"));
    clickOn("#context-parts");
    clickOn("All Parts");
    Fx.await("the text", () -> stage.getScene().getFocusOwner() instanceof CodeArea);
  }

  @Test
  void opensASampleTypesSeesHearsAndExports() throws IOException {
    choose("Chorale");
    Fx.await("the engraved page", () -> ShownPage.has(stage.getScene(), span -> true));

    Document chorale = document();
    int end = Fx.get(() -> chorale.text().getValue().length());
    Fx.run(() -> services.documents().reveal(chorale.path(), Caret.at(end)));
    typeText("\n- part: flute1\n4c'''deg,");
    Fx.await(
        "the last note",
        () ->
            ShownPage.has(
                stage.getScene(), span -> span.start() > end && span.text().equals("g,")));

    choose("Play or Pause");
    Fx.await("the typed notes", () -> fluteKeys().size() >= 3);
    choose("Stop");
    assertThat(fluteKeys()).startsWith(84, 86, 88);
    Fx.await("silence", () -> synthesizer.sounding().isEmpty());

    export("Export Score…");
    export("Export Parts…");
    assertThat(textOf("chorale-score.pdf"))
        .containsIgnoringCase("Flute")
        .containsIgnoringCase("Soprano");
    assertThat(textOf("chorale-flute1.pdf"))
        .containsIgnoringCase("Flute")
        .doesNotContainIgnoringCase("Soprano");
    assertThat(textOf("chorale-alto.pdf"))
        .containsIgnoringCase("Alto")
        .doesNotContainIgnoringCase("Flute");
    assertThat(Fx.get(chorale.dirty()::get)).as("all was done from unsaved text").isTrue();
    assertThat(dialogs.shown()).isEmpty();
  }

  private List<Integer> fluteKeys() {
    return synthesizer.struck().stream()
        .filter(note -> note.program() == FLUTE)
        .map(RecordingReceiver.Struck::key)
        .toList();
  }

  private void export(String command) {
    choose(command);
    Fx.await(
        "the files",
        () ->
            lookup("#export-files")
                .<ListView<?>>tryQuery()
                .filter(list -> !list.getItems().isEmpty())
                .isPresent());
    push("#export-start");
    Fx.await(
        "the end",
        () ->
            lookup("#export-summary")
                .<Label>tryQuery()
                .filter(summary -> summary.getText().startsWith("Exported"))
                .isPresent());
    push("Close");
  }

  private void push(String text) {
    Fx.run(() -> lookup(text).queryAs(Button.class).fire());
  }

  private String textOf(String name) throws IOException {
    Path file = folder.resolve("Samples").resolve(name);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(pdf);
    }
  }
}
