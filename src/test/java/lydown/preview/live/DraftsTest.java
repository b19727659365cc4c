package lydown.preview.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import lydown.engraving.Engraver;
import lydown.preview.EngravedPage;
import lydown.preview.PagePainter;
import lydown.work.book.Selection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
  // Each kind of line crosses each barline, so some cross the ends of systems wherever those fall.
  private static final String SONG =
      """
      - layout:
        - paper: a6
      - empty_staves: hide
      - system_separators: show
      - key: d
      - part: flute
      R*12
      1d''
      R*11
      - part: soprano
      4f'gab
      """
          + "4agf(g 4a)gfe~ 4eggb\n".repeat(7)
          + "4agfe 1d\n> "
          + "Ky-ri-e e-lei-son Chri-ste e-lei-son ".repeat(6)
          + "\n- part: continuo\n4d\\<efg\n"
          + "2a\\!g 2f\\>e 2d\\!e\\<\n".repeat(7)
          + "1a\\! 1d\n";

  private static Engraver engraver;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    engraver = new Engraver(1);
  }

  @AfterAll
  static void stop() {
    engraver.close();
  }

  private Desk desk() {
    return new Desk(folder.resolve("song.ld"), Selection.score(), engraver);
  }

  @Test
  void aPainterThatKnowsThePageDrawsTheNextDraftLikeAFreshOne() throws Exception {
    Desk desk = desk().type(SONG);
    desk.layOut();
    PagePainter seasoned = new PagePainter();
    for (String notes : List.of("4f'‸aab", "4f'‸gbb", "4f'‸g,ab")) {
      desk.type(SONG.replace("4f'gab", notes)).draft(0);
      EngravedPage page = desk.leaves().pages().get(0);
      assertThat(seasoned.paint(page, page.size(), 2))
          .isEqualTo(new PagePainter().paint(page, page.size(), 2));
    }
  }

  @Test
  void draftsOfThePagesInViewLookLikeTheirTrueLayout() throws Exception {
    Desk desk = desk().type(SONG);
    desk.layOut();
    List<EngravedPage> truth = desk.leaves().pages();
    int[] all = IntStream.range(0, truth.size()).toArray();
    assertThat(all).hasSizeGreaterThan(1);

    desk.type(SONG.replace("4f'gab", "4f'‸gab").replace("gf(g", "bf(g"));
    assertThat(desk.draft(0)).containsOnly(Patch.class);
    assertThat(Desk.difference(truth.get(0), desk.leaves().pages().get(0))).isPositive();
    assertThat(desk.leaves().pages().get(1)).isSameAs(truth.get(1));
    assertThat(desk.atCaret()).hasSize(1);
    desk.draft(all);

    assertThat(desk.type(SONG).draft(all)).containsOnly(Patch.class);
    for (int page : all) {
      EngravedPage drafted = desk.leaves().pages().get(page);
      assertThat(drafted.looksLike(truth.get(page)) && page < 2).as("left as it was").isFalse();
      assertThat(Desk.difference(truth.get(page), drafted)).as("page " + page).isLessThan(30);
      assertThat(drafted.spots()).hasSameSizeAs(truth.get(page).spots().toList());
    }
    assertThat(desk.layOut()).isEmpty();
    assertThat(desk.leaves().pages().get(0).looksLike(truth.get(0))).isTrue();
    assertThat(desk.type("// a remark\n" + SONG).draft(all)).isEmpty();
  }

  @Test
  void aPageIsSketchedWhenAStaffAppearsOrTheMusicGrows() throws Exception {
    Desk desk = desk().type(SONG);
    desk.layOut();
    String entering = SONG.replace("R*12\n1d''", "1d''‸\nR*11\n1d");
    assertThat(desk.type(entering).draft(0)).containsExactly(Patch.class, Sketch.class);
    assertThat(desk.atCaret()).anyMatch(found -> found.page() == 0);

    desk.type(entering.replace("‸", "") + "1e 1f‸");
    assertThat(desk.draft(desk.leaves().pages().size() - 1)).containsExactly(Sketch.class);
    assertThat(desk.atCaret()).hasSize(1);
  }

  @Test
  void draftsOfAPartKeepItsPlannedPagesAndTheirSigns() throws Exception {
    String bars = "8efgf efgf\n4er2r\n".repeat(18) + "1e || \\insertTimeSignature:6/8\n";
    String text = "- layout:\n  - paper: a6\n- part: oboe\n1e'\n" + bars;
    Desk desk = new Desk(folder.resolve("solo.ld"), Selection.part("oboe"), engraver).type(text);
    desk.layOut();
    List<EngravedPage> truth = desk.leaves().pages();
    int last = truth.size() - 1;
    assertThat(last).isGreaterThan(2);

    desk.type(text.replace("8efgf", "8egff")).draft(2);
    assertThat(desk.type(text).draft(2)).containsOnly(Patch.class);
    assertThat(Desk.difference(truth.get(2), desk.leaves().pages().get(2))).isLessThan(30);

    desk.type(text + "1e").draft(last);
    assertThat(desk.type(text).draft(last)).containsExactly(Sketch.class);
    assertThat(desk.leaves().pages()).hasSameSizeAs(truth);
    assertThat(Desk.difference(truth.get(last), desk.leaves().pages().get(last))).isLessThan(30);
  }

  @Test
  void aLongMovementShowsTheCaretsPageFirstAndIsNeverEngravedTwice() throws Exception {
    String bars = "8cdefgfed\n".repeat(60);
    String text = "- layout:\n  - paper: a6\n  - staff_size: 20\n" + bars + "1a‸\n" + bars;
    Desk desk = desk().type(text);
    assertThat(desk.lookUp()).isPresent();
    assertThat(desk.draft()).containsExactly(Sketch.class);
    assertThat(desk.leaves().pages()).hasSizeBetween(1, 2);
    PageName sketched = desk.leaves().nameOf(desk.atCaret().get(0).page());

    assertThat(desk.layOut()).hasSize(1);
    int page = desk.atCaret().get(0).page();
    assertThat(page).isGreaterThan(2);
    assertThat(desk.leaves().nameOf(page)).isEqualTo(sketched);

    Desk afterRestart = desk().type(text);
    assertThat(afterRestart.layOut()).isEmpty();
    assertThat(afterRestart.atCaret()).isEqualTo(desk.atCaret());
    assertThat(afterRestart.type(text.replace("1a", "1b")).draft(page)).containsOnly(Patch.class);
  }
}
