package lydown.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.cut.BarRange;
import lydown.work.Typed;
import lydown.work.Work;
import org.junit.jupiter.api.Test;

class PassageTest {
  private static final String DUET =
      "- key: C\n- part: viola\n" + "4cdef\n".repeat(12) + "- part: continuo\n" + "1c\n".repeat(12);

  private Optional<EditedBars> last = Optional.empty();

  private Optional<EditedBars> find(String text, int line, Set<String> context, String range) {
    Work work = Typed.work(text);
    FileCaret caret = new FileCaret(work.files().get(0), work.files().get(0).lineEnd(line));
    last =
        EditedBars.find(
            new EditedBars.Request(work, caret, "", context, BarRange.parse(range)), last);
    return last;
  }

  private BarRange barsAt(String text, int line) {
    return find(text, line, Set.of(), "").orElseThrow().bars();
  }

  @Test
  void theBarsStayUntilTheCaretLeavesThem() {
    assertThat(barsAt(DUET, 7)).isEqualTo(new BarRange(4, 7));
    assertThat(barsAt(DUET, 9)).isEqualTo(new BarRange(4, 7));
    assertThat(barsAt(DUET, 6)).isEqualTo(new BarRange(4, 7));
    assertThat(barsAt(DUET, 10)).isEqualTo(new BarRange(7, 10));
  }

  @Test
  void theBarsThatTypingRunsIntoAreNearAndThoseOfAJumpAreNot() {
    String text = "4cdef\n".repeat(40);
    EditedBars first = find(text, 4, Set.of(), "").orElseThrow();
    EditedBars next = find(text, 8, Set.of(), "").orElseThrow();

    assertThat(next.bars().first()).isGreaterThan(first.bars().last());
    assertThat(first.isNear(next)).isTrue();
    assertThat(first.isNear(find(text, 30, Set.of(), "").orElseThrow())).isFalse();
  }

  @Test
  void onlyAnErrorOnTheCaretsLineHoldsTheBarsBack() {
    String text = "4cdef\n4cd¿\n";
    assertThat(find(text, 1, Set.of(), "").orElseThrow().isBroken()).isFalse();
    assertThat(find(text, 2, Set.of(), "").orElseThrow().isBroken()).isTrue();
  }

  @Test
  void denseMusicGetsFewerBars() {
    assertThat(barsAt("6cdefgfedcdefgfed\n".repeat(8), 5)).isEqualTo(new BarRange(4, 5));
  }

  @Test
  void lyricsLeadToTheirNotes() {
    String song = "1cdef gfed cdef\n> a b c d e f g h\n> i j";
    assertThat(barsAt(song, 3)).isEqualTo(new BarRange(9, 12));
  }

  @Test
  void showsTheEditedPartAndThoseAskedFor() {
    assertThat(find(DUET, 4, Set.of(), "").orElseThrow().book().parts())
        .extracting(Part::name)
        .containsExactly("viola");
    assertThat(find(DUET, 4, Set.of("continuo", "oboe"), "").orElseThrow().book().parts())
        .extracting(Part::name)
        .containsExactly("viola", "continuo");
  }

  @Test
  void followsTheCaretIntoWhatOnlyTheScoreHas() {
    String text = "1c\n\\score 1d e\n\\all 1f";
    assertThat(barsAt(text, 1)).isEqualTo(new BarRange(1, 2));
    assertThat(barsAt(text, 2)).isEqualTo(new BarRange(1, 4));
  }

  @Test
  void showsThePartsCues() {
    String text = "- part: flute\n4g'abc\n- part: oboe\n\\quote:flute 1r \\unquote 1b'";
    Part oboe = find(text, 4, Set.of(), "").orElseThrow().book().parts().get(0);
    assertThat(oboe.staves().get(0).voices())
        .filteredOn(voice -> voice.role() == Voice.Role.CUE)
        .flatMap(voice -> voice.notes().toList())
        .hasSize(4);
  }

  @Test
  void aRangeKnowsWhetherTheCaretIsInIt() {
    assertThat(find(DUET, 5, Set.of(), "3-4").orElseThrow().holdsCaret()).isTrue();
    assertThat(find(DUET, 4, Set.of(), "3-4").orElseThrow().holdsCaret()).isFalse();
  }

  @Test
  void showsAsMuchOfARangeAsThereIs() {
    assertThat(find(DUET, 3, Set.of(), "20 – 9").orElseThrow().bars())
        .isEqualTo(new BarRange(9, 12));
    assertThat(find(DUET, 3, Set.of(), "13")).isEmpty();
  }
}
