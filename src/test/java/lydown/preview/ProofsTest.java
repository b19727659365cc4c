package lydown.preview;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import lydown.engraving.Engraver;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.preview.live.Desk;
import lydown.text.Span;
import lydown.work.book.Selection;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofsTest {
  private static final int WHITE = 0xffffffff;
  private static final String WORK =
      """
      - contents: show
      - page_break: before
      - movement: 01-aria
      1c d
      - movement: 02-choro
      1e f
      - movement: 03-choral
      1g a
      """;

  @TempDir Path folder;
  private Desk desk;
  private LilyPond lilyPond;
  private List<EngravedPage> pages = List.of();

  @BeforeEach
  void findLilyPond() {
    lilyPond = new Packages(UserFolders.under(folder)).lilyPonds().find().orElseThrow();
  }

  /** The sections that had to be engraved. */
  private List<String> bringUpToDate(String text, Engraver engraver) throws Exception {
    desk = desk == null ? new Desk(folder.resolve("piece.ld"), Selection.score(), engraver) : desk;
    List<String> engraved = desk.type(text).layOut();
    pages = desk.leaves().pages();
    return engraved;
  }

  private static String wordsOn(EngravedPage page) throws IOException {
    try (PDDocument document = page.pdf().open()) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setSortByPosition(true);
      reader.setStartPage(page.index() + 1);
      reader.setEndPage(page.index() + 1);
      // Cairo gives the music's signs private characters, which may fall among the words.
      return reader.getText(document).replaceAll("\\p{Co}", "");
    }
  }

  @Test
  void anEditEngravesItsMovementAndWhatShowsAChangedPageNumber() throws Exception {
    try (Engraver engraver = new Engraver(1)) {
      bringUpToDate(WORK, engraver);
      assertThat(pages).hasSize(4);
      assertThat(wordsOn(pages.get(0))).containsPattern("Choral[ .]*4");

      assertThat(bringUpToDate("// a comment\n" + WORK, engraver)).isEmpty();
      assertThat(bringUpToDate(WORK.replace("1e f", "1e g"), engraver))
          .containsExactly("/02-choro");
      assertThat(bringUpToDate(WORK, engraver)).as("an undo").isEmpty();

      assertThat(bringUpToDate(WORK.replace("1e f", "1e \\pageBreak f"), engraver))
          .containsExactly("/02-choro", "/03-choral", "");
      assertThat(wordsOn(pages.get(0))).containsPattern("Choral[ .]*5");
      assertThat(wordsOn(pages.get(4))).contains("5", "Choral");
    }
  }

  @Test
  void theScreenHasAllTheInkOfThePdf() throws Exception {
    try (Engraver engraver = new Engraver(1)) {
      String music = "1e'\n" + "8e(d)ef 4g\\p f\n".repeat(12);
      bringUpToDate("- part: violino1\n" + music + "- part: violino2\n" + music, engraver);
    }
    EngravedPage page = pages.get(0);
    PagePainter.Picture shown = new PagePainter().paint(page, page.size(), 2);
    try (PDDocument document = page.pdf().open()) {
      BufferedImage whole = new PDFRenderer(document).renderImage(0, 2);
      int lost = 0;
      for (int y = 0; y < whole.getHeight(); y++) {
        for (int x = 1; x < whole.getWidth() - 1; x++) {
          int at = y * shown.width() + x;
          if ((whole.getRGB(x, y) & 0xff) < 40
              && IntStream.of(-1, 0, 1).allMatch(it -> shown.pixels().get(at + it) == WHITE)) {
            lost++;
          }
        }
      }
      assertThat(lost).isLessThan(20);
    }
  }

  @Test
  void aNoteIsFoundByItsHeadsAndItsSlurStillLeadsToIt() throws Exception {
    String text = "4(c'\\p def) 2(<ceg>~<ceg>) 1c<64>";
    try (Engraver engraver = new Engraver(1)) {
      bringUpToDate(text, engraver);
    }
    EngravedPage page = pages.get(0);
    Span first =
        page.spots().map(EngravedPage.Spot::span).min(comparingInt(Span::start)).orElseThrow();
    Locator locator = new Locator(pages);

    assertThat(locator.of(List.of(first))).hasSize(1).allMatch(it -> it.box().width() < 10);
    assertThat(locator.at(new FileCaret(first.file(), text.indexOf("ceg"))))
        .hasSize(3)
        .allMatch(it -> it.box().width() < 10);
    assertThat(locator.at(new FileCaret(first.file(), text.indexOf("64")))).isNotEmpty();
    assertThat(page.spots().filter(spot -> spot.span().equals(first)))
        .anyMatch(slur -> slur.box().width() > 30);
  }

  @Test
  void aChangeInAFileThatIsIncludedIndirectlyMakesAnotherOrder() throws IOException {
    Files.writeString(
        folder.resolve("outer.ily"), "\\include \"inner.ily\" \\include \"outer.ily\"");
    Files.writeString(folder.resolve("inner.ily"), "one = 1");
    String text = "\\include \"outer.ily\" \\include \"english.ly\"";
    Order before = Order.of(lilyPond, folder, text, "");
    assertThat(Order.of(lilyPond, folder, text, "")).isEqualTo(before);
    Files.writeString(folder.resolve("inner.ily"), "one = 2");
    assertThat(Order.of(lilyPond, folder, text, "")).isNotEqualTo(before);
  }
}
