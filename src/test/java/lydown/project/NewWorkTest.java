package lydown.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;
import lydown.work.settings.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NewWorkTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyEnsembleGivesAPickupAndFourFaultlessBars(Ensemble ensemble) throws IOException {
    Work work =
        create(
            new WorkPlan(
                "Abendlied",
                "Anon.",
                new Opening("b- major", "3/4", "8"),
                ensemble,
                ensemble.parts(),
                List.of()));
    assertThat(work.diagnostics()).isEmpty();
    assertThat(work.movements().get(0).parts())
        .extracting(PartOutline::name)
        .containsExactlyElementsOf(ensemble.parts());
    assertThat(work.movements().get(0).parts())
        .extracting(PartOutline::instrument)
        .doesNotContain("");
    assertThat(work.settings(Scope.WORK).is("cues", "auto")).isTrue();
    Compilation score = work.compile(Selection.score());
    assertThat(score.diagnostics()).isEmpty();
    Movement movement = score.book().movements().get(0);
    assertThat(movement.parts()).extracting(Part::end).containsOnly(Fraction.of(25, 8));
    assertThat(movement.directives())
        .anyMatch(directive -> directive.sign().equals(new Key(-2, false)));
  }

  @Test
  void aTemplateFitsThePartsThatAreWanted() throws IOException {
    Work work =
        create(
            new WorkPlan(
                "",
                "",
                Opening.USUAL,
                Ensemble.HYMN,
                List.of("soprano", "alto", "baritone", "organo", "flute", "Organ II"),
                List.of("Kyrie", "Gloria")));
    assertThat(work.diagnostics()).isEmpty();
    assertThat(folder.resolve("work.ld"))
        .content()
        .contains("- flute\n    - [soprano+alto, baritone]\n    - organo\n");
    assertThat(work.compile(Selection.part("organo")).book().parts())
        .extracting(Part::reduces)
        .containsOnly(List.of("soprano", "alto"));
    assertThat(work.compile(Selection.part("organ2")).book().parts().get(0).staves())
        .extracting(staff -> staff.inForce(Clef.class, Fraction.ZERO).orElseThrow())
        .containsExactly(Clef.TREBLE, Clef.BASS, Clef.BASS);
  }

  @Test
  void titlesComeOutAsTheyWereTyped() throws IOException {
    Work work =
        create(
            new WorkPlan(
                "Lied #1 // \"neu\"",
                "Dvořák",
                Opening.USUAL,
                null,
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
    "c major,2/4,viola,shorter than a bar",
    "c major,4/4,work,settings file",
    "c major,4/4,../..,letter or a digit",
    "c major,4/4,viola Viola,two parts"
  })
  void aBadPlanWritesNothing(String key, String metre, String parts, String reason) {
    WorkPlan plan =
        new WorkPlan(
            "", "", new Opening(key, metre, "2"), null, List.of(parts.split(" ")), List.of());

    assertThatThrownBy(() -> create(plan))
        .isInstanceOf(ProjectException.class)
        .hasMessageContaining(reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFolderInUseIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("alto.ld"), "4cde");

    assertThatThrownBy(
            () -> create(new WorkPlan("", "", Opening.USUAL, null, List.of("alto"), List.of())))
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
