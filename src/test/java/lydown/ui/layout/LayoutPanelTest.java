package lydown.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import lydown.ui.Fx;
import lydown.ui.editor.EditorWindow;
import org.junit.jupiter.api.Test;

class LayoutPanelTest extends EditorWindow {
  @Test
  void thePanelAndTheTextFollowEachOther() throws IOException {
    edit("// mine\n- layout:\n  - indent: 1 // first line\n1c'\n");
    TextField indent = showPanel();
    select(31, 31);
    typeText("2mm");
    Fx.await("the typed value", () -> indent.getText().equals("12mm"));
    awaitLabel("#indent .hyperlink", "set here");

    enter(indent, "far");
    awaitLabel("#indent .complaint", "write a length");
    enter(indent, "2cm");
    awaitText("// mine\n- layout:\n  - indent: 2cm // first line\n1c'\n");
    choose("Undo");
    Fx.await("the value before", () -> indent.getText().equals("12mm"));
  }

  @Test
  void changesGoToTheFileOfTheirScopeWhichIsMadeIfNeedBe() throws IOException {
    Path viola = file("work/01-air/viola.ld", "1c'\n");
    file("work/02-jig/viola.ld", "1d'\n");
    open(folder.resolve("work"));
    Fx.run(() -> services.documents().show(viola));
    TextField indent = showPanel();
    Fx.run(
        () -> {
          lookup("#paper_size .choice-box").<ChoiceBox<String>>query().setValue("A5");
          lookup("#orientation .choice-box").<ChoiceBox<String>>query().setValue("landscape");
        });
    enter(indent, "3mm");
    awaitFile("work/work.ld", "- layout:\n  - paper: A5 landscape\n  - indent: 3mm\n");

    Fx.run(
        () -> {
          lookup(".layout-scope .radio-button").nth(1).<ButtonBase>query().fire();
          lookup(".layout-scope .combo-box").<ComboBox<?>>query().getSelectionModel().selectLast();
        });
    awaitLabel("#indent .hyperlink", "from the work");
    enter(indent, "9mm");
    awaitFile(
        "work/01-air/movement.ld", "- parts:\n  - viola:\n    - layout:\n      - indent: 9mm\n");
    awaitLabel("#indent .hyperlink", "set here");
    Fx.run(() -> lookup("#indent .button").<ButtonBase>query().fire());
    Fx.await("the inherited value", () -> indent.getText().equals("3mm"));
    assertThat(document().path()).isEqualTo(viola);

    choose("Undo");
    Fx.await("the reset to be undone", () -> indent.getText().equals("9mm"));
  }

  private TextField showPanel() {
    choose("Layout");
    Fx.await("the panel", () -> stage.getScene().lookup("#indent .text-field") != null);
    return Fx.get(() -> (TextField) stage.getScene().lookup("#indent .text-field"));
  }

  private void enter(TextField field, String text) {
    Fx.run(
        () -> {
          field.requestFocus();
          field.selectAll();
        });
    typeText(text + "\n");
  }

  private void awaitFile(String name, String text) {
    Fx.await(
        text, () -> text.equals(services.documents().unsavedTexts().get(folder.resolve(name))));
  }
}
