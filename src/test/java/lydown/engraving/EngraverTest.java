package lydown.engraving;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EngraverTest {
  private final Engraver engraver = new Engraver(1);
  private LilyPond lilyPond;
  private Path folder;

  @BeforeAll
  void findLilyPond(@TempDir Path temporary) throws IOException {
    String work = OperatingSystem.current() == OperatingSystem.WINDOWS ? "work" : "\"work\"";
    folder = Files.createDirectory(temporary.resolve("a " + work + " (1) 100%"));
    lilyPond = new Packages(UserFolders.under(temporary)).lilyPonds().find().orElseThrow();
  }

  @AfterAll
  void close() {
    engraver.close();
  }

  private EngravingJob job(String text, DrawingFormat format) {
    return EngravingJob.of(lilyPond, new LilyPondSource(text, List.of()), folder, format);
  }

  private Engraving engrave(String text) {
    return engraver.engrave(job(text, DrawingFormat.PDF)).join();
  }

  private static String wordsOf(Engraving engraving) throws IOException {
    assertEquals(List.of(), engraving.diagnostics());
    try (PDDocument pdf = Loader.loadPDF(engraving.files().get(0))) {
      return new PDFTextStripper().getText(pdf).lines().findFirst().orElse("");
    }
  }

  private String processId() throws IOException {
    return wordsOf(engrave("\\markup #(number->string (getpid))"));
  }

  @Test
  void oneProcessServesManyJobs() throws IOException {
    String first = processId();
    assertEquals("Grüße", wordsOf(engrave("\\markup \"Grüße\"")));
    assertEquals(first, processId());
  }

  @Test
  void linksAppearOnlyWhenAskedFor() {
    EngravingJob job = job("\\pointAndClickOn { c'4 }", DrawingFormat.PDF);
    String linked = new String(engraver.engrave(job.withLinks()).join().files().get(0), ISO_8859_1);
    String plain = new String(engraver.engrave(job).join().files().get(0), ISO_8859_1);
    assertTrue(linked.contains("textedit:"));
    assertFalse(plain.contains("textedit:") || plain.contains("lydown-"));
  }

  @Test
  void makesPicturesOfEachPageOrCropped() throws IOException {
    String twoPages = "{ c'1 \\pageBreak d'1 }";
    try (Engraver other = new Engraver(1)) {
      EngravingJob png = job(twoPages, DrawingFormat.PNG).withResolution(50);
      List<byte[]> pages = other.engrave(png).join().files();
      assertEquals(2, pages.size());
      assertEquals(413, ImageIO.read(new ByteArrayInputStream(pages.get(0))).getWidth(), 1);
      List<byte[]> cropped = other.engrave(png.withCropping(true)).join().files();
      assertEquals(1, cropped.size());
      assertTrue(ImageIO.read(new ByteArrayInputStream(cropped.get(0))).getHeight() < 200);
      List<byte[]> drawings = other.engrave(job(twoPages, DrawingFormat.SVG)).join().files();
      assertEquals(2, drawings.size());
      assertTrue(new String(drawings.get(1), UTF_8).contains("<svg"));
    }
  }

  @Test
  void textFollowsTheStaffSizeOfEachJob() throws IOException {
    String words = " \\markup \\abs-fontsize #10 \"Ach, wie flüchtig, ach wie nichtig\"";
    float usual = widthOf(words);
    for (int size : List.of(10, 40, 10)) {
      assertEquals(usual, widthOf("#(set-global-staff-size " + size + ")" + words), 4);
      String scaling = words.replace("\\abs-fontsize #10", "");
      assertEquals(
          usual * 1.1 * size / 20, widthOf("#(set-global-staff-size " + size + ")" + scaling), 8);
    }
  }

  private float widthOf(String text) throws IOException {
    Engraving result = engraver.engrave(job(text, DrawingFormat.PDF).withCropping(true)).join();
    try (PDDocument pdf = Loader.loadPDF(result.files().get(0))) {
      return pdf.getPage(0).getMediaBox().getWidth();
    }
  }

  @Test
  void messagesPointAtTheLydownSource() {
    Span place = new SourceFile(Path.of("/work/alto.ld"), "4c d) e").span(3, 4);
    var origins =
        List.of(
            new LilyPondSource.Origin(2, 8, place),
            new LilyPondSource.Origin(2, 12, Span.of(Path.of("other"))));
    var source = new LilyPondSource("{ c'4\n\t%{𝄞é%} d') e' }", origins);
    Engraving result =
        engraver.engrave(EngravingJob.of(lilyPond, source, folder, DrawingFormat.PDF)).join();
    assertEquals(
        List.of(Diagnostic.warning(place, "LilyPond: cannot end slur")), result.diagnostics());
    assertEquals(1, result.files().size());
  }

  @Test
  void aWrongValueOfAPropertyIsPlacedAtItsOverride() {
    Span place = new SourceFile(Path.of("/work/alto.ld"), "wrong").span(0, 5);
    var origins =
        List.of(
            new LilyPondSource.Origin(1, 2, Span.of(Path.of("right"))),
            new LilyPondSource.Origin(2, 0, place));
    String text = "{ \\override Stem.direction = #1 c'4\n\\override Stem.direction = #\"UP\" d' }";
    EngravingJob job =
        EngravingJob.of(lilyPond, new LilyPondSource(text, origins), folder, DrawingFormat.PDF);
    assertEquals(place, engraver.engrave(job).join().diagnostics().get(0).span());
  }

  @Test
  void aMissingGlyphAndAnUnknownPropertyAreEachToldOnceWithAPlace() {
    Span property = Span.of(Path.of("property"));
    Span glyph = Span.of(Path.of("glyph"));
    var origins =
        List.of(new LilyPondSource.Origin(1, 2, property), new LilyPondSource.Origin(2, 0, glyph));
    String text = "{ \\override Stem.bogus = #1\nc'4^\"" + Character.toString(0x10FFFD) + "\" }";
    EngravingJob job =
        EngravingJob.of(lilyPond, new LilyPondSource(text, origins), folder, DrawingFormat.PDF);
    assertEquals(
        List.of(property, glyph),
        engraver.engrave(job).join().diagnostics().stream().map(it -> it.span()).toList());
  }

  @Test
  void includesAreFoundInTheWorksFolderAndErrorsPointIntoThem() throws IOException {
    Path included = Files.writeString(folder.resolve("mine.ily"), "% mine\n  #(nonsense)\n");
    Engraving result = engrave("\\include \"mine.ily\" { c'4 }");
    Diagnostic error = result.diagnostics().get(0);
    assertEquals(included + ":2:4", error.span().toString());
    assertEquals("LilyPond: error in Scheme code: Unbound variable: nonsense", error.message());
    assertEquals(List.of(), result.files());
  }

  @Test
  void aMessageAboutAPackagesFileNamesThePackage() throws IOException {
    Path installed = Files.createDirectory(folder.resolve("frames@1.0"));
    Files.writeString(installed.resolve("package.ly"), "{ c'4) }");

    assertEquals(
        "LilyPond: cannot end slur (in the package frames@1.0)",
        engrave("\\include \"frames@1.0/package.ly\"").diagnostics().get(0).message());
  }

  @Test
  void nothingDefinedReachesTheNextJob() throws IOException {
    String probe =
        """
        \\markup #(object->string (list (defined? 'mine) (defined? 'shared) (defined? 'deep)
          (ly:get-option 'paper-size) (defined? 'loud-markup) (object-property 'mine 'backend-doc)
          (length (@@ (lily) supported-clefs)) (length major)))
        """;
    String process = processId();
    String before = wordsOf(engrave(probe));
    Engraving untidy =
        engrave(
            """
            mine = 1
            major = #'()
            #(module-define! (resolve-module '(lily)) 'shared 1)
            #(module-define! the-root-module 'deep 1)
            #(ly:set-option 'paper-size "a6")
            #(define-markup-command (loud layout props) () empty-stencil)
            #(set-object-property! 'mine 'backend-doc "mine")
            #(add-new-clef "mine" "clefs.G" -2 0 -4)
            { c'4 }
            """);
    assertFalse(untidy.failed(), untidy.diagnostics().toString());
    assertEquals(before, wordsOf(engrave(probe)));
    assertEquals(process, processId());
  }

  @Test
  void aWorkerWhoseSharedDataWasChangedIsReplaced() throws IOException {
    engrave("#(set-cdr! (car major) 7) { c'4 }");
    assertEquals("0", wordsOf(engrave("\\markup #(number->string (cdar major))")));
  }

  @Test
  void anEndlessLoopIsCancelledOrGivenUp() throws IOException {
    EngravingJob endless = job("#(let loop () (loop))", DrawingFormat.PDF);
    CompletableFuture<Engraving> superseded = engraver.engrave(endless);
    CompletableFuture<Engraving> newer = engraver.engrave(job("\\markup newer", DrawingFormat.PDF));
    superseded.cancel(true);
    assertEquals("newer", wordsOf(newer.join()));

    Engraving hung = engraver.engrave(endless.withPatience(Duration.ofMillis(500))).join();
    assertTrue(hung.diagnostics().get(0).message().contains("endless loop"));
    assertEquals("again", wordsOf(engrave("\\markup again")));
  }

  @Test
  void aKilledWorkerIsReplacedUnnoticed() throws IOException {
    long victim = Long.parseLong(processId());
    ProcessHandle.of(victim).orElseThrow().destroyForcibly();
    assertEquals("alive", wordsOf(engrave("\\markup alive")));
    assertTrue(engraver.fallbackNotice().isEmpty());
  }
}
