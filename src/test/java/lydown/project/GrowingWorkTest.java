package lydown.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.time.Fraction;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.MovementOutline;
import lydown.work.book.Selection;
import lydown.work.settings.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a finished hymn goes through, as one file and as a folder. */
class GrowingWorkTest {
  private static final String SETTINGS =
      """
      // A hymn
      - work:
        - title: Evening Hymn
      - key: F
      - time: 3/4
      - pickup: 4
      - lyrics_source: soprano
      - score:
        - order:
          - [soprano+alto, tenore+basso]
          - organo
      4s S || \\key:G
      =verses
      2. The second verse
      """;
  private static final Map<String, String> PARTS =
      new TreeMap<>(
          Map.of(
              "soprano", "4f' 8ga4bc \\time:2/4 4f\n> One two three four five six\n",
              "alto", "4c' 8de4fg \\time:2/4 4d\n",
              "tenore", "4a 8bc4dc \\time:2/4 4a\n",
              "basso", "4f 8ed4bc \\time:2/4 4d\n",
              "organo", "- reduction: soprano, alto, tenore, basso\n"));

  @TempDir Path folder;
  private Path root;
  private Work work;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theMusicBecomesTheFirstMovementWithItsOwnSettings(boolean oneFile) throws IOException {
    write(oneFile, SETTINGS);
    Movement before = score(0);
    apply(
        structure()
            .addMovement(
                new NewMovement(
                    "Amen",
                    new Opening("c major", "4/4", ""),
                    List.of("soprano", "basso", "organo"),
                    FirstMovement.usualTitle(work))));
    assertThat(work.movements())
        .extracting(MovementOutline::title)
        .containsExactly("1. Evening Hymn", "2. Amen");
    assertThat(work.credits().title()).isEqualTo("Evening Hymn");
    assertThat(facts(score(0))).isEqualTo(facts(before));
    assertThat(score(0).matter().toString()).contains("second verse");
    assertThat(score(1).parts()).extracting(Part::end).containsOnly(Fraction.of(4));
    assertThat(score(1).part("organo").orElseThrow().reduces()).containsExactly("soprano", "basso");
    assertThat(work.settings(Scope.WORK).find("key")).isEmpty();
  }

  @Test
  void aNewMovementTakesBackTheWorksPickup() throws IOException {
    root =
        Files.writeString(
            folder.resolve("a.ld"), "- pickup: 4\n- movement: 01-a\n- part: alto\n4c'1d");
    apply(List.of());
    apply(structure().addMovement(new NewMovement("B", Opening.USUAL, List.of("alto"), "")));
    apply(
        structure()
            .addMovement(new NewMovement("C", new Opening("", "", "8"), List.of("alto"), "")));
    assertThat(List.of(score(1).end(), score(2).end()))
        .containsExactly(Fraction.of(4), Fraction.of(33, 8));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNewPartRestsAsLongAsTheOthersAndSitsWithItsKin(boolean oneFile) throws IOException {
    write(oneFile, SETTINGS);
    for (String name : List.of("Soprano II", "trumpet", "piano")) {
      apply(structure().addPart(work.movements().get(0), name));
    }
    assertThat(score(0).parts()).extracting(Part::end).containsOnly(Fraction.of(5, 4));
    assertThat(seating())
        .isEqualTo("- trumpet - [soprano+alto, soprano2, tenore+basso] - piano - organo");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRenamedPartStaysWhatAndWhereItWas(boolean oneFile) throws IOException {
    write(oneFile, SETTINGS.replaceAll("(?s)- score:.*organo\n", ""));
    List<String> before = facts(score(0));
    rename(3, "Men", true);
    rename(0, "Cantus Firmus", true);
    rename(1, "Flute", true);
    assertThat(facts(score(0))).isEqualTo(before);
    assertThat(score(0).parts())
        .extracting(Part::name)
        .containsExactly("cantus-firmus", "flute", "tenore", "men", "organo");
    rename(3, "Baritone", false);
    assertThat(work.movements().get(0).parts().get(3).instrument()).isEqualTo("baritono");
  }

  @Test
  void oneOfTwoViolinsKeepsItsPlaceUnderAnyName() throws IOException {
    root =
        Files.writeString(
            folder.resolve("a.ld"),
            "- part: violino1\n1e''\n- part: violino2\n1c''\n- part: continuo\n1c");
    apply(List.of());
    rename(0, "Zither", true);
    assertThat(seating()).isEqualTo("- [zither, violino2] - continuo");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void partsMoveWithWhatTheyShare(boolean oneFile) throws IOException {
    write(oneFile, SETTINGS);
    swap(0);
    assertThat(seating()).isEqualTo("- [alto+soprano, tenore+basso] - organo");
    swap(1);
    assertThat(seating()).isEqualTo("- [tenore+basso, alto+soprano] - organo");
    swap(3);
    assertThat(seating()).isEqualTo("- organo - [tenore+basso, alto+soprano]");
  }

  private void write(boolean oneFile, String settings) throws IOException {
    StringBuilder whole = new StringBuilder(settings);
    PARTS.forEach((name, text) -> whole.append("- part: ").append(name).append('\n').append(text));
    root = oneFile ? Files.writeString(folder.resolve("hymn.ld"), whole) : folder;
    if (!oneFile) {
      Files.writeString(folder.resolve("work.ld"), settings);
      for (Map.Entry<String, String> part : PARTS.entrySet()) {
        Files.writeString(folder.resolve(part.getKey() + ".ld"), part.getValue());
      }
    }
    apply(List.of());
  }

  private void rename(int index, String name, boolean keep) throws IOException {
    apply(
        structure()
            .renamePart(
                PartRenaming.of(work, work.movements().get(0).parts().get(index), name), keep));
  }

  private void swap(int upper) throws IOException {
    MovementOutline movement = work.movements().get(0);
    apply(
        structure()
            .swapParts(movement, movement.parts().get(upper), movement.parts().get(upper + 1)));
  }

  private void apply(List<Change> changes) throws IOException {
    for (Change change : changes) {
      change.apply();
    }
    work = new WorkLoader().load(root);
    assertThat(work.diagnostics()).isEmpty();
  }

  private Structure structure() throws ProjectException {
    return Structure.of(work);
  }

  private Movement score(int index) {
    return work.compile(Selection.score()).book().movements().get(index);
  }

  private String seating() {
    return work
        .settings(Scope.WORK.inMovement("").inOutput(Scope.Output.SCORE))
        .all("order")
        .stream()
        .map(line -> "- " + line.value())
        .collect(Collectors.joining(" "));
  }

  /** All of each part but its name. */
  private static List<String> facts(Movement movement) {
    return movement.parts().stream()
        .map(
            part ->
                part.instrument().name()
                    + part.end()
                    + part.staves().get(0).lyrics().size()
                    + part.staves().get(0).directives().stream()
                        .map(each -> each.start() + " " + each.sign())
                        .toList())
        .toList();
  }
}
