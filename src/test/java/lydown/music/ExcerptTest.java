package lydown.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.music.cut.Excerpt;
import lydown.work.Typed;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  private static Book cut(String source, int first, int last) {
    Book book = Typed.score(source);
    Movement movement = book.movements().get(0);
    Bars bars = movement.bars();
    return book.withMovements(
        List.of(
            Excerpt.of(
                movement, bars.numbered(first).orElseThrow(), bars.numbered(last).orElseThrow())));
  }

  @Test
  void itOpensWithWhatIsInForce() {
    Book book =
        cut("- pickup: 4¶c \\key:D \\clef:bass \\time:3/4 \\stemUp \\break 2.d e f g", 2, 3);
    assertThat(Typed.variable(book, "music"))
        .isEqualTo("\\clef \"bass\" \\key d \\major \\stemUp e2. fis2.");
    assertThat(Typed.variable(book, "structure"))
        .isEqualTo("\\time 3/4 \\set Score.currentBarNumber = #2 s1.");
  }

  @Test
  void slursAndTiesThatCrossTheCutStayVisible() {
    assertThat(Typed.music(cut("2c(d 4ef)(ga 1b)", 2, 2)))
        .isEqualTo("\\openSlur ##t ##f e4( f) \\openSlur ##f ##t g( a)");
    assertThat(Typed.music(cut("(1c 2de 1f)", 2, 2))).isEqualTo("\\openSlur ##t ##t d2( e)");
    assertThat(Typed.music(cut("1c~ 2cd~ 1d", 2, 2))).isEqualTo("c2\\repeatTie d\\laissezVibrer");
  }

  @Test
  void aNoteAcrossTheCutIsTiedOnAndKeepsItsTuplet() {
    assertThat(Typed.music(cut("2.g 2a 4gfe", 1, 1))).isEqualTo("g2. a4\\laissezVibrer");
    assertThat(Typed.music(cut("2.g 4%abc 4bag", 2, 2)))
        .isEqualTo("\\tuplet 3/2 { b8\\repeatTie c'4 } b a g");
  }

  @Test
  void hairpinsAndTrillsRunToTheEdges() {
    String source = "2c d\\cr e f\\startTrillSpan g\\f a\\stopTrillSpan";
    assertThat(Typed.music(cut(source, 2, 2)))
        .startsWith("e2\\cr f\\startTrillSpan")
        .endsWith("<>\\endcr <>\\stopTrillSpan");
    assertThat(Typed.music(cut(source, 3, 3))).isEqualTo("g2\\f \\startTrillSpan a\\stopTrillSpan");
  }

  @Test
  void aNoteThatLosesItsBeamIsFlagged() {
    assertThat(Typed.music(cut("2.c 8d[e f]g 2.a", 2, 2))).isEqualTo("f8\\noBeam g a2.");
  }

  @Test
  void anExtenderRunsThroughBarsWithoutAFigure() {
    assertThat(Typed.variable(cut("1c<6> d e<_>", 2, 2), "figures"))
        .isEqualTo("\\bassFigureExtendersOn <6>1*15/16 <6>16");
  }

  @Test
  void aRepeatKeepsItsSignAndAnEndingItsBracket() {
    String source = "1c |:*2 d |* e f |* g *| a";
    assertThat(Typed.variable(cut(source, 2, 2), "structure")).contains("\\bar \".|:\"");
    assertThat(Typed.variable(cut(source, 4, 4), "structure")).contains("volta-number \"1.\")");
    assertThat(Typed.variable(cut(source, 6, 6), "structure")).doesNotContain("volta");
  }

  @Test
  void longRestsAreShortenedAndLyricsAndFiguresStayWithTheirNotes() {
    Book book = cut("1c R*5 2d<6>e f<7>g¶> a b c d e", 6, 7);
    assertThat(Typed.music(book)).isEqualTo("R1 d2 e");
    assertThat(Typed.variable(book, "lyrics")).isEqualTo("b c");
    assertThat(Typed.variable(book, "figures")).isEqualTo("s1 <6>2");
  }

  @Test
  void aPickupStaysAPickup() {
    assertThat(Typed.variable(cut("- pickup: 4¶c 1d e", 0, 1), "structure"))
        .startsWith("\\time 4/4 \\partial 4 \\set Score.currentBarNumber = #1");
  }
}
