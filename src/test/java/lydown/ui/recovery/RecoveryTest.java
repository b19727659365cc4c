package lydown.ui.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lydown.ui.CrashingWindow;
import lydown.ui.Fx;
import lydown.ui.ShellTest;
import org.junit.jupiter.api.Test;

class RecoveryTest extends ShellTest {
  @Test
  void textSurvivesAKilledProcess() throws Exception {
    Path tune = file("tune.ld", "1c'");
    Process window =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dtestfx.headless=true",
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-cp",
                System.getProperty("java.class.path"),
                CrashingWindow.class.getName(),
                home.toString(),
                tune.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Fx.await("a snapshot", () -> !snapshots().isEmpty());
      assertThat(new RecoveryStore(home.resolve("recovery")).leftBehind())
          .as("a running window's text")
          .isEmpty();
    } finally {
      window.destroyForcibly().waitFor();
    }

    dialogs.willAnswer("Restore");
    restart();

    Fx.await(
        "the text",
        () -> services.documents().unsavedTexts().equals(Map.of(tune, CrashingWindow.TYPED)));
    assertThat(tune).hasContent("1c'");
    choose("Save");
    Fx.await("the snapshot to go", () -> snapshots().isEmpty());
  }

  @Test
  void textIsOfferedUntilItIsDiscarded() throws IOException {
    open(file("tune.ld", "1c'"));
    edit("1d'");

    restart();
    awaitDialog("Restore your unsaved text?");
    assertThat(snapshots()).hasSize(1);

    dialogs.willAnswer("Discard");
    restart();
    Fx.await("the snapshot to go", () -> snapshots().isEmpty());
    assertThat(text()).isEqualTo("1c'");
  }

  @Test
  void textThatWasGivenUpIsNotKept() throws IOException {
    open(file("tune.ld", "1c'"));
    edit("1d'");
    Fx.await("a snapshot", () -> !snapshots().isEmpty());

    dialogs.willAnswer("Don't Save");
    choose("Quit");
    closeWindow();

    assertThat(snapshots()).isEmpty();
  }

  private List<Path> snapshots() throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(home.resolve("recovery")))) {
      return files.filter(file -> file.toString().endsWith(".unsaved")).toList();
    }
  }
}
