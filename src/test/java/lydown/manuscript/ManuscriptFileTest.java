package lydown.manuscript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lydown.project.Change;
import lydown.project.Structure;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.work.Work;
import lydown.work.WorkLoader;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManuscriptFileTest {
  private static final String VERSION_1 =
      """
      lydown manuscript 1

      "../scans/Mus. \\"P 25\\".pdf" holds score
      "../scans/Mus. \\"P 25\\".pdf" turn 90
      "../scans/Mus. \\"P 25\\".pdf" contrast 40
      "../scans/Mus. \\"P 25\\".pdf" crop 50 0 950 900
      "../scans/Mus. \\"P 25\\".pdf" page 2 turn 180
      "../scans/Mus. \\"P 25\\".pdf" page 3 systems / 0 100 900 120 + 0 150 900 170 / 0 400 900 500
      "../scans/Mus. \\"P 25\\".pdf" staff "01-aria" "oboe" is 2 of 5

      "parts" holds parts
      "parts" tie "01-aria" "oboe" bar 9 page 1 at 400
      "parts" tie "02-aria" "oboe" bar 0 page 2 at 120
      """;

  @TempDir Path folder;

  @Test
  void aFileOfVersionOneIsReadAndWrittenWhole() throws IOException {
    Manuscript read = read(VERSION_1);
    assertThat(read.unread()).isEmpty();
    assertThat(read.sources().get(0).look().turnOf(1)).isEqualTo(270);
    assertThat(read.sources().get(1).ties())
        .contains(new BarTie("01-aria", "oboe", 9, new ScanSpot(0, 0.4)));
    assertThat(ManuscriptText.write(read)).isEqualTo(VERSION_1);
  }

  @Property(tries = 200, seed = "1")
  void namesStayText(@ForAll String path, @ForAll String movement) throws IOException {
    Manuscript written =
        Manuscript.EMPTY.changing(
            path, it -> it.withTie(new BarTie(movement, "a\\n\n\"", 3, new ScanSpot(4, 0.25))));
    assertThat(read(ManuscriptText.write(written))).isEqualTo(written);
  }

  @Test
  void bothSidesOfAConflictAreKeptAndSoIsALineThatMakesNoSense() throws IOException {
    ManuscriptFile file = ManuscriptFile.of(folder);
    String tie = "\"parts\" tie \"01-aria\" \"oboe\" bar %s page 1 at 700\n";
    Files.writeString(
        file.path(),
        (VERSION_1
                + "<<<<<<< HEAD\n"
                + tie.formatted(17)
                + "=======\n"
                + tie.formatted(25)
                + ">>>>>>> theirs\n"
                + tie.formatted("x"))
            .replace("\n", "\r\n"));
    List<Diagnostic> problems = new ArrayList<>();
    assertThat(file.read(problems::add).source("parts").orElseThrow().ties()).hasSize(4);
    assertThat(problems).singleElement().extracting(it -> it.span().line()).isEqualTo(19);

    file.change(it -> it);
    assertThat(Files.readString(file.path()))
        .contains("bar 17", "bar 25", "bar x", "\r\n")
        .doesNotContain("HEAD");
  }

  @Test
  void aFileOfALaterVersionIsLeftAlone() throws IOException {
    ManuscriptFile file = ManuscriptFile.of(folder.resolve("air.ld"));
    Files.writeString(folder.resolve("air.manuscript.txt"), "lydown manuscript 2\n");
    assertThatThrownBy(() -> file.change(it -> it)).hasMessageContaining("later");
    assertThat(file.path()).hasContent("lydown manuscript 2\n");
  }

  @Test
  void tiesFollowMovementsThatChangePlaces() throws IOException {
    ManuscriptFile file = ManuscriptFile.of(folder);
    Files.writeString(file.path(), VERSION_1);
    for (String movement : List.of("01-aria", "02-aria")) {
      Files.writeString(Files.createDirectory(folder.resolve(movement)).resolve("oboe.ld"), "1c''");
    }
    Work work = new WorkLoader().load(folder, Map.of());
    for (Change change :
        Structure.of(work).swapMovements(work.movements().get(0), work.movements().get(1))) {
      change.apply();
    }
    assertThat(Files.readString(file.path()))
        .contains("\"02-aria\" \"oboe\" bar 9", "\"01-aria\" \"oboe\" bar 0");
  }

  private static Manuscript read(String text) throws IOException {
    return ManuscriptText.read(new SourceFile(Path.of("manuscript.txt"), text), problem -> {});
  }
}
