package lydown.ui.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import lydown.ui.Fx;
import lydown.ui.document.Caret;
import lydown.ui.editor.EditorWindow;
import org.junit.jupiter.api.Test;

class FindTest extends EditorWindow {
  @Test
  void stepsThroughTheFileAndReplacesOneAtATime() throws IOException {
    edit("4c'\\p d\\p e\\p");
    select(7, 7);
    choose("Find…");
    typeText("\\p");
    awaitLabel(".find-summary", "2 of 3");
    typeText("\n");
    awaitLabel(".find-summary", "3 of 3");
    typeText("\n");
    awaitLabel(".find-summary", "1 of 3");
    choose("Replace…");
    typeText("\\pp\n");
    awaitText("4c'\\pp d\\p e\\p");
    Fx.await(
        "the next match", () -> services.documents().caret().getValue().equals(new Caret(8, 10)));
    hit(KeyCode.ESCAPE);
    assertThat(Fx.get(area()::getSelectedText)).isEqualTo("\\p");
  }

  @Test
  void replacesAcrossTheWorkInTabsAndNotOnDisk() throws IOException {
    Path first = file("work/01/alto.ld", "1g'\n> Herr\n");
    Path second = file("work/02/alto.ld", "2g'g\n> Herr, Herr\n");
    file("work/02/basso.ld", "1g\n> Gott\n");
    open(folder.resolve("work"));
    choose("Find in Work…");
    typeText("Herr");
    awaitLabel(".find-summary", "3 matches");
    Fx.run(() -> lookup(".find-bar .text-field").nth(1).queryTextInputControl().setText("Lord"));
    fire("Replace All");
    awaitLabel(".find-summary", "no matches");
    assertThat(Fx.get(services.documents()::unsavedTexts))
        .isEqualTo(Map.of(first, "1g'\n> Lord\n", second, "2g'g\n> Lord, Lord\n"));
    assertThat(first).content().contains("Herr");
  }

  @Test
  void aFaultyPatternIsExplained() throws IOException {
    edit("4(c'd)");
    choose("Find…");
    fire("Regex");
    typeText("(c");
    awaitLabel(".find-bar .complaint", "Unclosed group");
  }

  private void fire(String text) {
    Fx.run(() -> lookup(text).match(ButtonBase.class::isInstance).<ButtonBase>query().fire());
  }
}
