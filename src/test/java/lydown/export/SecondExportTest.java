package lydown.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lydown.cache.EngravingCache;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.text.Diagnostic;
import lydown.work.WorkLoader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecondExportTest {
  // Large staves on small paper make many pages of little music.
  private static final String WORK =
      """
      - work:
        - title: Suite
      - contents: show
      - page_break: before
      - layout:
        - paper: a6
        - staff_size: 40
      """;
  private static final String BARS = "4cdef\n".repeat(32);

  @TempDir Path folder;

  @Test
  void engravesOnlyTheChangedStretchAndGivesTheSameBook() throws Exception {
    UserFolders folders = UserFolders.under(folder.resolve("home"));
    file("work.ld", WORK);
    file("01-aria/movement.ld", "- include: mine.ily\n");
    file("01-aria/mine.ily", "hush = _\\markup \"hush\"\n\\markup \"Preface\"\n");
    file("01-aria/viola.ld", BARS);
    file("02-gigue/viola.ld", BARS + "1c\\hush\n");
    try (Exporter exporter = new Exporter(folders, new Packages(folders), 1)) {
      export(exporter, plan());
      long entries = entries(folders);
      file("02-gigue/viola.ld", BARS + "1d\\hush\n");
      byte[] second = export(exporter, plan());
      assertThat(entries(folders)).isGreaterThan(2).isEqualTo(entries + 1);

      // This word keeps the book in one piece.
      file("01-aria/mine.ily", Files.readString(file("01-aria/mine.ily")) + "% page-ref\n");
      byte[] uncut = export(exporter, plan().withoutCache());
      assertThat(entries(folders)).isEqualTo(entries + 1);
      assertThat(factsOf(second)).isEqualTo(factsOf(uncut)).contains("Suite", "2Gigue13");
    }
  }

  /** Its title, pages' pixels, and bookmarks and links with their pages. */
  private static String factsOf(byte[] bytes) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      List<Integer> pages = new ArrayList<>();
      PDFRenderer renderer = new PDFRenderer(pdf);
      for (int page = 1; page < pdf.getNumberOfPages(); page++) {
        var pixels = renderer.renderImage(page, 0.7f, ImageType.GRAY).getRaster().getDataBuffer();
        pages.add(Arrays.hashCode(((DataBufferByte) pixels).getData()));
      }
      Set<Integer> linked = new TreeSet<>();
      for (var annotation : pdf.getPage(0).getAnnotations()) {
        var target = ((PDAnnotationLink) annotation).getDestination();
        linked.add(((PDPageDestination) target).retrievePageNumber());
      }
      PDFTextStripper contents = new PDFTextStripper();
      contents.setEndPage(1);
      return pdf.getDocumentInformation().getTitle()
          + contents.getText(pdf).replaceAll("[ .]", "")
          + pages
          + linked
          + Bookmark.takeFrom(pdf);
    }
  }

  private Plan plan() throws ExportException {
    return Plan.of(
        new WorkLoader().load(folder.resolve("suite")),
        new ExportRequest(
            Material.SCORE, Extent.WHOLE, List.of(ExportFormat.PDF), Set.of(), folder, "suite"));
  }

  private static byte[] export(Exporter exporter, Plan plan) throws Exception {
    Outcome outcome = exporter.run(plan, ExportProgress.UNWATCHED).get(0);
    assertThat(outcome.diagnostics()).noneMatch(Diagnostic::isError);
    return Files.readAllBytes(outcome.files().get(0));
  }

  private static long entries(UserFolders folders) throws IOException {
    return SmallWork.filesIn(new EngravingCache(folders).folder()).size();
  }

  private Path file(String name) {
    return folder.resolve("suite").resolve(name);
  }

  private void file(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }
}
