package lydown.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.text.SourceFile;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest {

  /** Both forms hold two arias, the first with an oboe that plays the violin's music. */
  abstract static class EitherForm {
    @TempDir Path folder;

    abstract Path write() throws IOException;

    private Path root;
    private Work work;

    @BeforeEach
    void load() throws IOException {
      root = write();
      work = new WorkLoader().load(root);
    }

    @Test
    void addsAMovementAndAPart() throws IOException {
      apply(
          Structure.of(work)
              .addMovement(
                  new NewMovement(
                      "Wie schön", new Opening("g minor", "6/8", ""), List.of("alto"), "")));
      apply(Structure.of(work).addPart(movement(1), "Violoncello"));

      assertThat(outline())
          .isEqualTo("1. Aria: violino viola oboe; 2. Aria: alto violoncello; 3. Wie schön: alto");
    }

    @Test
    void renamingAPartTakesItsBorrowersAlong() throws IOException {
      apply(Structure.of(work).renamePart(PartRenaming.of(work, part(0), "Violino I"), true));

      assertThat(outline()).isEqualTo("1. Aria: violino1 viola oboe; 2. Aria: alto");
      assertThat(part(2).borrowedFrom()).isEqualTo("violino1");
      assertThat(work.diagnostics()).isEmpty();
    }

    @Test
    void aMovementKeepsItsTitleWhenItMoves() throws IOException {
      apply(Structure.of(work).renameMovement(movement(0), "Ach, Herr"));
      apply(Structure.of(work).swapMovements(movement(0), movement(1)));

      assertThat(outline()).isEqualTo("1. Aria: alto; 2. Ach, Herr: violino viola oboe");
    }

    @Test
    void movementsOfOneNameChangePlaces() throws IOException {
      apply(Structure.of(work).swapMovements(movement(0), movement(1)));

      assertThat(outline()).isEqualTo("1. Aria: alto; 2. Aria: violino viola oboe");
    }

    @Test
    void partsChangePlacesAndBack() throws IOException {
      apply(Structure.of(work).swapParts(movement(0), part(0), part(1)));
      assertThat(outline()).startsWith("1. Aria: viola violino oboe;");

      apply(Structure.of(work).swapParts(movement(0), part(0), part(1)));
      assertThat(outline()).startsWith("1. Aria: violino viola oboe;");
    }

    @Test
    void whatIsDeletedIsKept() throws IOException {
      apply(Structure.of(work).deletePart(movement(0), part(1)));
      apply(Structure.of(work).deleteMovement(movement(1)));

      assertThat(outline()).isEqualTo("1. Aria: violino oboe");
      StringBuilder kept = new StringBuilder();
      try (Stream<Path> files = Files.walk(Wastebasket.of(root).folder())) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          kept.append(Files.readString(file));
        }
      }
      assertThat(kept).contains("1e'", "1g'");
    }

    @Test
    void aNameInUseIsRefused() {
      assertThatThrownBy(() -> Structure.of(work).addPart(movement(0), "Viola"))
          .hasMessageContaining("already");
      assertThatThrownBy(() -> PartRenaming.of(work, part(0), "alto"))
          .hasMessageContaining("already");
      assertThatThrownBy(() -> Structure.of(work).renameMovement(movement(0), "2. Aria"))
          .hasMessageContaining("already");
    }

    Path file(String name, String text) throws IOException {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    }

    private void apply(List<Change> changes) throws IOException {
      for (Change change : changes) {
        change.apply();
      }
      work = new WorkLoader().load(root);
    }

    private MovementOutline movement(int index) {
      return work.movements().get(index);
    }

    private PartOutline part(int index) {
      return movement(0).parts().get(index);
    }

    private String outline() {
      return work.movements().stream()
          .map(
              movement ->
                  movement.title()
                      + ": "
                      + String.join(" ", movement.parts().stream().map(PartOutline::name).toList()))
          .collect(Collectors.joining("; "));
    }
  }

  @Nested
  class InAFolder extends EitherForm {
    @Override
    Path write() throws IOException {
      file("01-aria/movement.ld", "- colla_parte:\r\n  - violino: oboe\r\n");
      file("01-aria/violino.ld", "1c''");
      file("01-aria/viola.ld", "1e'");
      file("02-aria/alto.ld", "1g'");
      return folder;
    }
  }

  @Nested
  class InOneFile extends EitherForm {
    @Override
    Path write() throws IOException {
      return file(
          "arias.ld",
          """
          - movement: 01-aria
          - colla_parte:
            - violino: oboe
          - part: violino
          1c''
          - part: viola
          1e'
          - movement: 02-aria
          - part: alto
          1g'""");
    }
  }

  @Test
  void aPartIsRenamedOnlyWhereItIsMeant() {
    String text =
        """
        - work:
          - title: For alto
          - source: alto partbook
        - score:
          - order:
            - [NAME, alto2] // alto first
            - contralto
        - parts:
          - NAME:
            - title: alto
          - viola:
            - source: NAME
        \\quote:NAME:"alto" R \\unquote \\quoteWithClef:alto:NAME \\clef:alto
        > alto
        """;

    SourceFile file = new SourceFile(Path.of("work.ld"), text.replace("NAME", "alto"));
    String renamed =
        TextEdit.apply(
            file.text(),
            PartMentions.in(file, "alto").stream()
                .map(mention -> mention.replacedBy("mezzo"))
                .toList());

    assertThat(renamed).isEqualTo(text.replace("NAME", "mezzo"));
  }
}
