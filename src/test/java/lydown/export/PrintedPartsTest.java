package lydown.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.work.Typed;
import lydown.work.WorkLoader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On pages that hold five or six lines, of one bar each. */
class PrintedPartsTest {
  private static final String HEAD =
      "- work:\n  - title: Study\n- layout:\n  - paper: A5 landscape\n- midi_tempo: 4=90\n";
  private static final String PLAYER = "- part: viola\n";

  private static Exporter exporter;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path home) {
    UserFolders folders = UserFolders.under(home);
    exporter = new Exporter(folders, new Packages(folders));
  }

  @AfterAll
  static void stop() {
    exporter.close();
  }

  @Test
  void thePageEndsAtTheRestAndSaysWhenToHurry() throws Exception {
    Outcome part =
        export(PLAYER + lines(2) + "1r \\break\n" + lines(8) + "R*6 \\break\n" + lines(8));

    assertThat(part.diagnostics()).isEmpty();
    List<String> pages = pagesOf(part);
    assertThat(pages).hasSize(5);
    assertThat(pages.get(0)).contains("V.S.");
    assertThat(pages.get(2)).contains("12–17").doesNotContain("V.S.");
  }

  @Test
  void twoPagesWithoutARestFaceEachOtherAfterACoverOrABlankPage() throws Exception {
    String work =
        "- movement: air\n" + PLAYER + lines(9) + "- movement: jig\n- page_break: after\n" + PLAYER;
    Outcome part = export(work + lines(2) + "- movement: rondo\n" + PLAYER + lines(9));

    assertThat(part.diagnostics()).isEmpty();
    List<String> pages = pagesOf(part);
    assertThat(pages).hasSize(7);
    assertThat(pages.get(0)).contains("Study").doesNotContain("Air");
    assertThat(pages.get(1)).contains("Air");
    assertThat(pages.get(4)).contains("left blank");
    assertThat(pages.get(5)).contains("Rondo");
  }

  @Test
  void aSlurThatEndsOnAGraceNoteLeavesTheNextNoteItsSyllable() throws Exception {
    Outcome part = export("- part: alto\n2(g'$/8a)2g 2(g$^8a)2g\n> north east south west\n");

    assertThat(pagesOf(part).get(0)).contains("north", "east", "south", "west");
  }

  @Test
  void aCoverStaysTheFirstPage() throws Exception {
    String music = "1g R*6 \\pageBreak\n" + lines(4) + "\\pageBreak\n" + lines(4);
    List<String> pages = pagesOf(export("- cover: show\n" + PLAYER + music));

    assertThat(pages).hasSize(5);
    assertThat(pages.get(1)).contains("left blank");
  }

  @Test
  void theUsersBreakWinsAndItsBadTurnIsListedWithItsPlace() throws Exception {
    Outcome part = export(PLAYER + "1c' R*4 1d\n1e \\pageBreak\n1f \\pageBreak\n1g");

    assertThat(part.badTurns())
        .singleElement()
        .matches(turn -> turn.message().endsWith("page 1 of Viola, before bar 8"))
        .matches(turn -> turn.span().text().equals("e"));
    assertThat(pagesOf(part)).hasSize(3);
  }

  @Test
  void theSetHoldsEachBookletAsOftenAsItIsWanted() throws Exception {
    String parts =
        "- booklet: on\n" + PLAYER + "- copies: 3\n1c'\n- part: violino\n- copies: 4\n1c'\n";
    Outcome set = export(parts, new Copies(null, Map.of("violino", 1)), Extra.PARTS_IN_ONE_FILE);

    assertThat(set.files()).containsExactly(folder.resolve("study-parts-booklets.pdf"));
    assertThat(pagesOf(set))
        .map(side -> !side.isBlank())
        .containsExactly(true, false, true, false, true, false, true, false);
    try (PDDocument pdf = Loader.loadPDF(set.files().get(0).toFile())) {
      assertThat(pdf.getPage(7).getMediaBox().getWidth()).as("A4").isBetween(838f, 843f);
    }
  }

  @Test
  void aBookletsPagesAreInFoldingOrder() {
    assertThat(Imposition.order(1)).containsExactly(3, 0, 1, 2);
    assertThat(Imposition.order(6)).containsExactly(7, 0, 1, 6, 5, 2, 3, 4);
  }

  @Test
  void copiesAreReadFromWordsOrRefused() throws ExportException {
    WorkNames names = new WorkNames(Typed.work(PLAYER + "1c'"));

    assertThat(Copies.parse(List.of("2", "viola=6"), names))
        .isEqualTo(new Copies(2, Map.of("viola", 6)));
    assertThatThrownBy(() -> Copies.parse(List.of("viola=many"), names))
        .hasMessageContaining("no number of copies");
    assertThatThrownBy(() -> Copies.parse(List.of("tuba=2"), names)).hasMessageContaining("tuba");
  }

  private static String lines(int count) {
    return "4gagf \\break\n".repeat(count);
  }

  private Outcome export(String music) throws Exception {
    return export(music, Copies.AS_SET);
  }

  private Outcome export(String music, Copies copies, Extra... extras) throws Exception {
    Path file = Files.writeString(folder.resolve("study.ld"), HEAD + music);
    ExportRequest request =
        new ExportRequest(
            Material.ALL_PARTS,
            Extent.WHOLE,
            List.of(ExportFormat.PDF),
            Set.of(extras),
            folder,
            "study",
            copies);
    return exporter
        .run(Plan.of(new WorkLoader().load(file), request), ExportProgress.UNWATCHED)
        .get(0);
  }

  private static List<String> pagesOf(Outcome outcome) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(outcome.files().get(0).toFile())) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper reader = new PDFTextStripper();
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(pdf));
      }
      return pages;
    }
  }
}
