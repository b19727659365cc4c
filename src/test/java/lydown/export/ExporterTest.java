package lydown.export;

import static lydown.export.SmallWork.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.print.DocFlavor;
import javax.print.PrintService;
import javax.print.StreamPrintServiceFactory;
import javax.sound.midi.MidiSystem;
import javax.sound.sampled.AudioSystem;
import lydown.host.UserFolders;
import lydown.music.cut.BarRange;
import lydown.packages.Packages;
import lydown.work.WorkLoader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExporterTest {
  private static final Extent AIR = new Extent(List.of("02-air"), false, "", Optional.empty());

  private static Exporter exporter;

  private Path work;
  private Path out;

  @BeforeAll
  static void start(@TempDir Path home) {
    UserFolders folders = UserFolders.under(home);
    exporter = new Exporter(folders, new Packages(folders));
  }

  @AfterAll
  static void stop() {
    exporter.close();
  }

  @BeforeEach
  void writeWork(@TempDir Path folder) throws IOException {
    work = SmallWork.in(folder);
    out = folder.resolve("out");
  }

  @Test
  void aPdfHasItsCreditsABookmarkForEachMovementAndNoLinkToThisComputer() throws Exception {
    Files.writeString(work.resolve("02-air/movement.ld"), "- page_break: before\n");
    export(Material.SCORE, Extent.WHOLE, ExportFormat.PDF);

    try (PDDocument pdf = Loader.loadPDF(out.resolve("motet-score.pdf").toFile())) {
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Grüße \"an\" #(alle)");
      assertThat(pdf.getDocumentInformation().getAuthor()).isEqualTo("Anna Dvořák");
      assertThat(bookmarks(pdf, pdf.getDocumentCatalog().getDocumentOutline()))
          .containsExactly("1. Intro@1", "2. Air@2");
      assertThat(pdf.getPage(0).getAnnotations()).isEmpty();
    }
  }

  @Test
  void boundPartsStartOnRightHandPages() throws Exception {
    export(Material.ALL_PARTS, Extent.WHOLE, ExportFormat.PDF, Extra.PARTS_IN_ONE_FILE);

    assertThat(filesIn(out)).containsExactly("motet-parts.pdf");
    try (PDDocument pdf = Loader.loadPDF(out.resolve("motet-parts.pdf").toFile())) {
      PDOutlineNode outline = pdf.getDocumentCatalog().getDocumentOutline();
      assertThat(bookmarks(pdf, outline)).containsExactly("Viola@1", "Soprano@3", "Continuo@5");
      assertThat(bookmarks(pdf, outline.getLastChild())).containsExactly("1. Intro@5", "2. Air@5");
      assertThat(pdf.getDocumentInformation().getAuthor()).isEqualTo("Anna Dvořák");
    }
  }

  @Test
  void picturesArePagesOrCroppedToTheMusic() throws Exception {
    Files.writeString(work.resolve("02-air/movement.ld"), "- page_break: before\n");
    export(Material.SCORE, AIR, ExportFormat.PNG, Extra.CROPPED);
    export(Material.SCORE, Extent.WHOLE, ExportFormat.SVG);

    assertThat(filesIn(out))
        .containsExactly(
            "motet-02-air-score.png", "motet-score-page1.svg", "motet-score-page2.svg");
    BufferedImage cropped = ImageIO.read(out.resolve("motet-02-air-score.png").toFile());
    assertThat(cropped.getHeight()).as("two staves at 300 dpi, and no title").isBetween(150, 400);
    assertThat(out.resolve("motet-score-page2.svg"))
        .content()
        .as("words, which Cairo draws as outlines")
        .containsAnyOf("Sing", "#glyph")
        .doesNotContain("textedit");
    assertThat(plan(Material.SCORE, Extent.WHOLE, ExportFormat.SVG).existingFiles()).hasSize(2);

    Files.writeString(work.resolve("02-air/movement.ld"), "");
    export(Material.SCORE, Extent.WHOLE, ExportFormat.SVG);
    assertThat(filesIn(out)).containsExactly("motet-02-air-score.png", "motet-score.svg");

    Files.writeString(work.resolve("02-air/movement.ld"), "- page_break: before\n");
    export(Material.SCORE, Extent.WHOLE, ExportFormat.SVG);
    assertThat(filesIn(out)).doesNotContain("motet-score.svg").hasSize(3);
  }

  @Test
  void aFailingPartKeepsItsOlderFileAndStopsNoOther() throws Exception {
    Files.writeString(work.resolve("01-intro/viola.ld"), "4c \\noSuchCommand d e f\n");
    Files.writeString(Files.createDirectories(out).resolve("motet-viola.pdf"), "older");

    List<Outcome> outcomes =
        exporter.run(
            plan(Material.ALL_PARTS, Extent.WHOLE, ExportFormat.PDF), ExportProgress.UNWATCHED);

    assertThat(outcomes).map(Outcome::failed).containsExactly(true, false, false);
    assertThat(outcomes.get(0).diagnostics())
        .anyMatch(found -> found.span().path().endsWith("viola.ld"));
    assertThat(out.resolve("motet-viola.pdf")).hasContent("older");
    assertThat(filesIn(out))
        .containsExactly("motet-continuo.pdf", "motet-soprano.pdf", "motet-viola.pdf");
  }

  @Test
  void cancellingHalfWayLeavesTheOlderFileAndNoDraft() throws Exception {
    Files.writeString(work.resolve("01-intro/viola.ld"), "1c'" + "c".repeat(600));
    Files.writeString(Files.createDirectories(out).resolve("motet.wav"), "older");
    Plan plan = plan(Material.SCORE, Extent.WHOLE, ExportFormat.WAV);
    Thread waiting = Thread.currentThread();
    ExportProgress cancelling =
        new ExportProgress() {
          private boolean cancelled;

          @Override
          public void advanced(ExportJob job, double done) {
            if (!cancelled) {
              cancelled = true;
              waiting.interrupt();
            }
          }
        };

    assertThatThrownBy(() -> exporter.run(plan, cancelling))
        .isInstanceOf(InterruptedException.class);

    assertThat(filesIn(out)).containsExactly("motet.wav");
    assertThat(out.resolve("motet.wav")).hasContent("older");
  }

  @Test
  void aPracticeTrackIsTheSameMusicInAnotherBalance() throws Exception {
    export(Material.EVERYTHING, AIR, ExportFormat.WAV, Extra.PRACTICE_TRACKS);

    assertThat(filesIn(out))
        .containsExactly("motet-02-air-practice-soprano.wav", "motet-02-air.wav");
    Path practice = out.resolve("motet-02-air-practice-soprano.wav");
    Path plain = out.resolve("motet-02-air.wav");
    assertThat(AudioSystem.getAudioFileFormat(practice.toFile()).getFrameLength())
        .isPositive()
        .isEqualTo(AudioSystem.getAudioFileFormat(plain.toFile()).getFrameLength());
    assertThat(Files.mismatch(practice, plain)).isPositive();
  }

  @Test
  void barsAreCutOutOfSoundToo() throws Exception {
    Extent bars = new Extent(List.of("01-intro"), false, "", Optional.of(new BarRange(2, 3)));
    export(Material.parts(List.of("viola")), bars, ExportFormat.MIDI);

    var sequence = MidiSystem.getSequence(out.resolve("motet-01-intro-viola.midi").toFile());
    assertThat(sequence.getTickLength() / (double) sequence.getResolution()).isBetween(7.0, 8.0);
  }

  @Test
  void variablesComeInAFileForEachKindThatTheMusicHas() throws Exception {
    export(
        Material.parts(List.of("soprano")), Extent.WHOLE, ExportFormat.LY, Extra.VARIABLES_APART);

    assertThat(filesIn(out)).containsExactly("motet-soprano-lyrics.ly", "motet-soprano-music.ly");
    assertThat(out.resolve("motet-soprano-lyrics.ly")).content().contains("Sing");
    assertThat(out.resolve("motet-soprano-music.ly")).content().doesNotContain("Sing", "\\score");
  }

  @Test
  void printingSendsTheChosenPages() throws Exception {
    export(Material.ALL_PARTS, AIR, ExportFormat.PDF, Extra.PARTS_IN_ONE_FILE);
    Printout printout =
        new Printout("motet", Files.readAllBytes(out.resolve("motet-02-air-parts.pdf")));
    ByteArrayOutputStream paper = new ByteArrayOutputStream();
    PrintService printer =
        StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
            DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
            .getPrintService(paper);

    printout.print(new Printout.Order(printer, 1, 2, 3, false));

    assertThat(printout.pages()).isEqualTo(3);
    assertThat(
            paper
                .toString(StandardCharsets.ISO_8859_1)
                .lines()
                .filter(l -> l.startsWith("%%Page:")))
        .hasSize(2);
  }

  private void export(Material material, Extent extent, ExportFormat format, Extra... extras)
      throws Exception {
    assertThat(exporter.run(plan(material, extent, format, extras), ExportProgress.UNWATCHED))
        .flatMap(Outcome::diagnostics)
        .isEmpty();
  }

  private Plan plan(Material material, Extent extent, ExportFormat format, Extra... extras)
      throws ExportException {
    return Plan.of(
        new WorkLoader().load(work),
        new ExportRequest(material, extent, List.of(format), Set.of(extras), out, "motet"));
  }

  private static List<String> bookmarks(PDDocument pdf, PDOutlineNode parent) throws IOException {
    List<String> found = new ArrayList<>();
    for (PDOutlineItem item : parent.children()) {
      found.add(
          item.getTitle() + "@" + (pdf.getPages().indexOf(item.findDestinationPage(pdf)) + 1));
    }
    return found;
  }
}
