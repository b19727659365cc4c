package lydown.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
    assertThat(Typed.music(cut("2c(d 4ef)(ga 1b)", 2, 2))).isEqualTo("e4( f) g( a)");
    assertThat(Typed.music(cut("1c~ 2cd~ 1d", 2, 2))).isEqualTo("c2\\repeatTie d\\laissezVibrer");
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
