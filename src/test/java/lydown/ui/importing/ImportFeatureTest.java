package lydown.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.ListView;
import lydown.translation.Loss;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.junit.jupiter.api.Test;

class ImportFeatureTest extends WindowTest {
  @Override
  protected List<Feature> features(Services services) {
    return List.of(new ImportFeature(services));
  }

  @Test
  void importsAWorkBesideItsFilesAndTellsWhatWasLeft() throws IOException {
    dialogs.willAnswer(file("trio/viola.rpl", "{ c'4 \\odd }").getParent());
    choose("Ripple Work…");
    Fx.await("the translation", () -> services.documents().anyActive().get());
    assertThat(document().text().getValue()).startsWith("4c'");
    Fx.await("the list of losses", () -> !losses().isEmpty());
    assertThat(losses()).singleElement().asString().contains("\\odd");
  }

  @Test
  void offersAnotherFolderRatherThanReplace() throws IOException {
    Path edited = file("viola.ld", "edited");
    Path other = Files.createDirectory(folder.resolve("other"));
    dialogs.willAnswer(file("viola.rpl", "{ d'2 }"));
    dialogs.willAnswer(ImportRun.ELSEWHERE);
    dialogs.willAnswer(other);
    choose("Ripple File…");
    Fx.await("the translation", () -> services.documents().anyActive().get());
    assertThat(document().path())
        .isEqualTo(other.resolve("viola.ld"))
        .hasContent("- part: viola\n2d'");
    assertThat(edited).hasContent("edited");
  }

  private static List<?> losses() {
    return javafx.stage.Window.getWindows().stream()
        .map(window -> window.getScene().lookup("#import-losses"))
        .filter(Objects::nonNull)
        .flatMap(list -> ((ListView<?>) list).getItems().stream())
        .toList();
  }

  @Test
  void openingMusicXmlImportsItIntoAFolderBesideIt() throws IOException {
    Path song =
        Files.copy(
            Path.of("src/test/resources/musicxml/song.musicxml"), folder.resolve("song.musicxml"));
    dialogs.willAnswer(song);
    choose("Open File…");
    Fx.await("the work", () -> services.documents().anyActive().get());
    assertThat(document().path()).isEqualTo(folder.resolve("song/voice.ld"));
    Fx.await(
        "the list of losses",
        () -> losses().contains(Loss.in("Voice, bar 2", "left out: jazz slides")));
  }
}
