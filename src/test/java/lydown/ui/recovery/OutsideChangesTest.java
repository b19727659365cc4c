package lydown.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.ui.Fx;
import lydown.ui.ShellTest;
import lydown.ui.document.Document;
import lydown.work.book.PartOutline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutsideChangesTest extends ShellTest {
  private Path alto;
  private Document document;

  @BeforeEach
  void openWork() throws IOException {
    file("work.ld", "");
    alto = file("alto.ld", "1c'");
    open(alto);
    document = document();
  }

  @Test
  void anUneditedFileReloadsByItself() throws IOException {
    file("alto.ld", "2c'd");

    Fx.await("the new text", () -> document.text().getValue().equals("2c'd"));
    assertThat(Fx.get(document.dirty()::get)).isFalse();
    assertThat(dialogs.shown()).isEmpty();
  }

  @Test
  void anEditedFileAsksBeforeItReloads() throws IOException {
    edit("1e'");
    dialogs.willAnswer("Reload");
    file("alto.ld", "2c'd");

    Fx.await("the new text", () -> document.text().getValue().equals("2c'd"));
    assertThat(dialogs.shown()).hasSize(1);
  }

  @Test
  void savingNeverOverwritesAnotherProgramsChangeUnasked() throws IOException {
    edit("1e'");
    file("alto.ld", "2c'd");
    awaitDialog("changed by another program");

    choose("Save");
    assertThat(alto).hasContent("2c'd");

    dialogs.willAnswer("Save Anyway");
    choose("Save");
    assertThat(alto).hasContent("1e'");
  }

  @Test
  void filesComeAndGoAndAnOpenOneKeepsItsText() throws IOException {
    file("basso.ld", "1c");
    awaitParts("alto", "basso");

    Files.delete(alto);
    awaitParts("basso");
    choose("Save");
    assertThat(alto).hasContent("1c'");
  }

  private void awaitParts(String... names) {
    Fx.await(
        List.of(names).toString(),
        () ->
            services.workspace().work().getValue().orElseThrow().movements().get(0).parts().stream()
                .map(PartOutline::name)
                .toList()
                .equals(List.of(names)));
  }
}
