package lydown.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.WorkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofSheetTest {
  @TempDir Path folder;

  @Test
  void showsTheChangedBarWithItsContext() throws IOException {
    ProofSheet sheet = after(SmallWork.VIOLA.replace("4fedc", "4fddc"), "continuo", "soprano");

    assertThat(sheet.caption()).isEqualTo("01-intro, viola, bar 3");
    assertThat(sheet.changed()).map(Span::line).containsExactly(4);
    Movement passage = sheet.book().orElseThrow().movements().get(0);
    assertThat(passage.parts()).map(Part::name).containsExactly("viola", "continuo");
    assertThat(passage.bars().all()).map(bar -> bar.number()).containsExactly(3);
  }

  @Test
  void leavesOutTheBarsBetweenDistantChanges() throws IOException {
    ProofSheet sheet = after(SmallWork.VIOLA.replace("c'def", "c'dff").replace("2fe", "2ff"));

    assertThat(sheet.caption()).isEqualTo("01-intro, viola, bar 1; 01-intro, viola, bar 7");
    assertThat(sheet.book().orElseThrow().movements()).hasSize(2);
  }

  @Test
  void aCommentChangesNothing() throws IOException {
    assertThat(after("// first\n" + SmallWork.VIOLA).book()).isEmpty();
  }

  @Test
  void anErrorGivesNoSheet() throws IOException {
    ProofSheet sheet = after(SmallWork.VIOLA + "4x\n");

    assertThat(sheet.book()).isEmpty();
    assertThat(sheet.diagnostics()).anyMatch(Diagnostic::isError);
  }

  private ProofSheet after(String viola, String... context) throws IOException {
    Path work = SmallWork.in(folder);
    WorkLoader loader = new WorkLoader();
    return ProofSheet.between(
        loader.load(work),
        loader.load(work, Map.of(work.resolve("01-intro/viola.ld"), viola)),
        List.of(context),
        "");
  }
}
