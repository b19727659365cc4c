package lydown.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.ListView;
import lydown.ui.Fx;
import lydown.ui.editor.EditorWindow;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class HelpTest extends EditorWindow {
  @Test
  void theReferenceShowsEveryTopicAndFindsAWord() {
    choose("Syntax Reference");
    Fx.await("the reference", () -> lookup(".reference .topic").tryQuery().isPresent());
    ListView<?> topics = lookup(".reference .list-view").query();
    Fx.run(
        () -> {
          for (int index = 0; index < topics.getItems().size(); index++) {
            topics.getSelectionModel().select(index);
            assertThat(lookup(".topic .title-3").queryLabeled().getText())
                .isEqualTo(topics.getItems().get(index).toString());
          }
          lookup(".reference .text-field").queryTextInputControl().setText("acciaccatura");
          assertThat(topics.getItems()).map(Object::toString).startsWith("Tuplets and grace notes");
          assertThat(lookup(".topic .found").queryAll()).isNotEmpty();
        });
  }

  @Test
  void theGeneratedLilyPondFollowsTheTextAndCannotBeEdited() throws IOException {
    edit("1c'");
    choose("Generated LilyPond");
    Fx.await("the view", () -> stage.getScene().lookup(".generated .code-area") != null);
    CodeArea view = Fx.get(() -> (CodeArea) stage.getScene().lookup(".generated .code-area"));
    select(3, 3);
    typeText("f+");
    Fx.await("the new note", () -> view.getText(view.getCurrentParagraph()).contains("fis"));
    assertThat(view.isEditable()).isFalse();
  }
}
