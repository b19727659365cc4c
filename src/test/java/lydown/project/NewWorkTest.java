package lydown.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.music.Movement;
import lydown.music.sign.Key;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NewWorkTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyEnsembleGivesFourFaultlessBars(Ensemble ensemble) throws IOException {
    Work work =
        create(new WorkPlan("Abendlied", "Anon.", "b- major", "3/4", ensemble.parts(), List.of()));

    assertThat(work.diagnostics()).isEmpty();
    assertThat(work.movements().get(0).parts())
        .extracting(PartOutline::name)
        .containsExactlyElementsOf(ensemble.parts());
    Movement movement = work.compile(Selection.score()).book().movements().get(0);
    assertThat(movement.end().toString()).isEqualTo("3");
    assertThat(movement.directives())
        .anyMatch(directive -> directive.sign().equals(new Key(-2, false)));
    assertThat(movement.parts().get(0).staves()).hasSize(ensemble == Ensemble.KEYBOARD ? 2 : 1);
  }

  @Test
  void titlesComeOutAsTheyWereTyped() throws IOException {
    Work work =
        create(
            new WorkPlan(
                "Lied #1 // \"neu\"",
                "Dvořák",
                "",
                "",
                List.of("Violino II"),
                List.of("Aria", "Jesu, meine Freude", "Aria")));

    assertThat(work.credits().title().replace("\u2060", "")).isEqualTo("Lied #1 // \"neu\"");
    assertThat(work.credits().composer()).isEqualTo("Dvořák");
    assertThat(work.movements())
        .extracting(MovementOutline::name)
        .containsExactly("01-aria", "02-jesu-meine-freude", "03-aria");
    assertThat(work.movements())
        .extracting(MovementOutline::title)
        .containsExactly("1. Aria", "2. Jesu, meine Freude", "3. Aria");
    assertThat(folder.resolve("01-aria/violino2.ld")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "h major,4/4,viola,h major",
    "c major,3/0,viola,3/0",
    "c major,4/4,work,settings file",
    "c major,4/4,../..,letter or a digit",
    "c major,4/4,viola Viola,two parts"
  })
  void aBadPlanWritesNothing(String key, String metre, String parts, String reason) {
    WorkPlan plan = new WorkPlan("", "", key, metre, List.of(parts.split(" ")), List.of());

    assertThatThrownBy(() -> create(plan))
        .isInstanceOf(ProjectException.class)
        .hasMessageContaining(reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFolderInUseIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("alto.ld"), "4cde");

    assertThatThrownBy(() -> create(new WorkPlan("", "", "", "", List.of("alto"), List.of())))
        .hasMessageContaining("not empty");
    assertThat(folder.resolve("alto.ld")).hasContent("4cde");
  }

  @ParameterizedTest
  @EnumSource
  void aSampleIsCopiedAgainOnceItsCopyWasChanged(Sample sample) throws IOException {
    Path copy = sample.copyInto(folder);
    assertThat(sample.copyInto(folder)).isEqualTo(copy);
    Path file = new WorkLoader().load(copy).files().get(0).path();
    Files.writeString(file, "// mine");

    Path second = sample.copyInto(folder);

    assertThat(second).isNotEqualTo(copy);
    assertThat(file).hasContent("// mine");
    assertThat(new WorkLoader().load(second).diagnostics()).isEmpty();
  }

  private Work create(WorkPlan plan) throws IOException {
    NewWork.create(folder, plan);
    return new WorkLoader().load(folder);
  }
}
