package lydown.engraving;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import lydown.host.FontFolders;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is made must be right whichever back end this LilyPond has. */
class BackendTest {
  private static final String RED_NOTE = "{ \\override NoteHead.color = #red c'1 }";
  private static final String RED_BOX =
      "\\markup \\postscript \"1 0 0 setrgbcolor 0 0 9 -9 rectfill\"";

  private final Engraver engraver = new Engraver(1);
  @TempDir Path folder;
  private LilyPond lilyPond;

  @BeforeEach
  void findLilyPond() {
    lilyPond = new Packages(UserFolders.under(folder)).lilyPonds().find().orElseThrow();
  }

  @AfterEach
  void close() {
    engraver.close();
  }

  @Test
  void redStaysRedInAPictureThatIsWrittenNowhereElse() throws IOException {
    String named = "\\book { \\bookOutputName \"mine\" " + RED_NOTE + " }";
    byte[] png = engrave(job(named, DrawingFormat.PNG).withResolution(100)).files().get(0);

    assertThat(hasRed(ImageIO.read(new ByteArrayInputStream(png)))).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void postScriptFromAnotherFileIsDrawnOrElseMissed() throws IOException {
    Files.writeString(folder.resolve("box.ily"), RED_BOX);
    EngravingJob export = job("\\include \"box.ily\"", DrawingFormat.PDF);

    for (EngravingJob job : List.of(export.withLinks(), export.withLinks(), export)) {
      try (PDDocument pdf = Loader.loadPDF(engrave(job).files().get(0))) {
        assertThat(hasRed(new PDFRenderer(pdf).renderImage(0))).isTrue();
      }
    }
    for (int round = 0; round < 2; round++) {
      assertThat(
              engraver.engrave(job("\\include \"box.ily\"", DrawingFormat.SVG)).join().messages())
          .containsExactly(Message.POSTSCRIPT_LEFT_OUT);
    }
  }

  @Test
  void aFontThatIsInstalledMeanwhileBringsANewLilyPond() throws IOException {
    Path fonts = Files.createDirectories(folder.resolve("fonts/serif"));
    EngravingJob job = job("#(ly:warning \"~a\" (getpid))", DrawingFormat.PDF);
    FontFolders watched = new FontFolders(List.of(folder.resolve("fonts")));
    try (Engraver watching = new Engraver(1, Engraver.Priority.NORMAL, watched)) {
      List<Message> process = watching.engrave(job).join().messages();
      assertThat(watching.engrave(job).join().messages()).isEqualTo(process);

      Files.createFile(fonts.resolve("new.otf"));
      assertThat(watching.engrave(job).join().messages()).hasSize(1).isNotEqualTo(process);
    }
  }

  private EngravingJob job(String text, DrawingFormat format) {
    return EngravingJob.of(lilyPond, new LilyPondSource(text, List.of()), folder, format);
  }

  private Engraving engrave(EngravingJob job) {
    Engraving result = engraver.engrave(job).join();
    assertThat(result.diagnostics()).isEmpty();
    return result;
  }

  private static boolean hasRed(BufferedImage page) {
    int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
    return IntStream.of(pixels).anyMatch(pixel -> pixel == Color.RED.getRGB());
  }
}
