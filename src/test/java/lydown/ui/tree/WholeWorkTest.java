package lydown.ui.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import lydown.project.Ensemble;
import lydown.project.NewWork;
import lydown.project.Opening;
import lydown.project.WorkPlan;
import lydown.ui.Fx;
import lydown.ui.editor.EditorWindow;
import lydown.work.book.MovementOutline;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Undo and Save act on the work, whichever panel changed it and whichever tab is in front. */
class WholeWorkTest extends EditorWindow {
  @BeforeEach
  void openAHymn() throws IOException {
    Ensemble hymn = Ensemble.HYMN;
    open(
        NewWork.create(
            folder,
            new WorkPlan(
                "Evening", "", new Opening("f major", "3/4", "4"), hymn, hymn.parts(), List.of())));
  }

  @Test
  void undoTakesBackARenameAndThenShowsTheLayoutChange() {
    setLyricist();
    dialogs.willAnswer("Trebles");
    choose("Rename…");
    awaitTab("trebles.ld");
    assertThat(folder.resolve("work.ld")).content().contains("trebles+alto");

    choose("Undo");
    awaitTab("soprano.ld");
    assertThat(folder.resolve("work.ld")).content().contains("soprano+alto", "A. Poet");

    choose("Undo");
    awaitTab("work.ld");
    assertThat(Fx.get(document().text()::getValue)).doesNotContain("A. Poet");
    awaitLabel(".status-bar .label", "Undid the change of “Lyricist”");
  }

  @Test
  void saveWritesWhatALayoutChangePutInAHiddenTab() {
    setLyricist();
    choose("Save");
    assertThat(document().name()).isEqualTo("soprano.ld");
    assertThat(folder.resolve("work.ld")).content().contains("- lyricist: A. Poet");
  }

  @Test
  void aSecondMovementIsOneStep() throws IOException {
    String before = Files.readString(folder.resolve("work.ld"));
    Platform.runLater(menuItem("Add Movement…")::fire);
    Fx.await("the dialog", () -> lookup("#first-title").tryQuery().isPresent());
    Fx.run(
        () -> {
          lookup("#title").queryTextInputControl().setText("Amen");
          lookup("Add").queryAs(Button.class).fire();
        });
    awaitMovements("01-evening", "02-amen");

    choose("Undo");
    awaitMovements("");
    assertThat(folder.resolve("work.ld")).hasContent(before);
    assertThat(folder.resolve("01-evening")).doesNotExist();
  }

  @Test
  void anUntouchedPartIsTypedOverAndAnUnknownOneGetsAHint() {
    Fx.run(lookup("#project-tree").queryAs(TreeView.class)::requestFocus);
    type(KeyCode.DOWN, KeyCode.ENTER);
    awaitTab("alto.ld");
    Fx.await(
        "the rests",
        () ->
            stage.getScene().getFocusOwner() instanceof CodeArea area
                && area.getSelectedText().equals("4r R*4"));

    dialogs.willAnswer("Children");
    choose("Add Part…");
    awaitLabel(".status-bar .label", "“Children” is no known instrument");
  }

  private void setLyricist() {
    choose("Layout");
    Fx.await("the panel", () -> stage.getScene().lookup("#lyricist .text-field") != null);
    Fx.run(lookup("#lyricist .text-field").queryAs(TextField.class)::requestFocus);
    typeText("A. Poet\n");
    Fx.await("the change", () -> !services.documents().unsaved().isEmpty());
  }

  private void awaitTab(String name) {
    Fx.await(
        name,
        () ->
            services.documents().active().get().filter(tab -> tab.name().equals(name)).isPresent());
  }

  private void awaitMovements(String... names) {
    Fx.await(
        List.of(names).toString(),
        () ->
            services.workspace().work().getValue().orElseThrow().movements().stream()
                .map(MovementOutline::name)
                .toList()
                .equals(List.of(names)));
  }
}
