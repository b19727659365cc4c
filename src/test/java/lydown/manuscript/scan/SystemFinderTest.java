package lydown.manuscript.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lydown.manuscript.PageSystems;
import lydown.manuscript.scan.WornPages.TruePage;
import lydown.music.Book;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemFinderTest {
  @TempDir Path folder;

  @Test
  void findsTheSystemsOfWornScoresAndParts() throws Exception {
    List<Book> books =
        List.of(
            WornPages.sample("cantata", Selection.score()),
            WornPages.sample("cantata", Selection.part("violino1")),
            WornPages.sample("minuet.ld", Selection.score()));
    Random random = new Random(1);
    int turn = 0;
    for (TruePage page : WornPages.engrave(books, 1, SystemFinder.SIZE, folder)) {
      BufferedImage scan = Pixels.drawn(WornPages.worn(page.image(), 1, random), 1, -turn, 0);

      PageSystems found = SystemFinder.find(scan, turn).systems();

      assertThat(page.systems()).hasSizeGreaterThan(1);
      assertThat(found.all()).hasSameSizeAs(page.systems());
      assertThat(page.foundIn(found)).isEqualTo(page.systems().size());
      turn += 90;
    }
  }

  @Test
  void findsNothingOnAStainedPageOfText() {
    BufferedImage page = new BufferedImage(1700, 2400, BufferedImage.TYPE_INT_RGB);
    Arrays.fill(Pixels.of(page), 0xFFFFFF);
    java.awt.Graphics2D graphics = page.createGraphics();
    graphics.setColor(java.awt.Color.BLACK);
    graphics.setFont(new java.awt.Font("Serif", java.awt.Font.PLAIN, 24));
    String text =
        "The parts were copied in haste, and differ from the score in many places. ".repeat(3);
    for (int line = 0; line < 70; line++) {
      graphics.drawString(text.substring(line * 7 % 60), 100, 150 + line * 29);
    }
    assertThat(SystemFinder.find(WornPages.worn(page, 0.5, new Random(2)), 0).systems().all())
        .isEmpty();
  }
}
