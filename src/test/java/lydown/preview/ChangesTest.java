package lydown.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import lydown.text.Span;
import lydown.work.Typed;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesTest {
  private static Changes between(String before, String after) {
    return Changes.between(
        Typed.work(before).compile(Selection.score()).book(),
        Typed.work(after).compile(Selection.score()).book());
  }

  @Test
  void commentsAndSpacesChangeNothing() {
    assertThat(between("4cdef g", "// note\n4c d e f\ng").all()).isEmpty();
  }

  @Test
  void anInsertedNoteDoesNotMarkThoseThatItMoves() {
    Changes changes = between("4cdef gfed", "4cdef gafed");
    assertThat(changes.spans()).extracting(Span::text).containsExactly("a");
    assertThat(changes.all().get(0).bar().number()).isEqualTo(2);
  }

  @Test
  void amongEqualNotesTheTypedOneIsNew() {
    assertThat(between("4cdee\neefg", "4cdeee\neefg").spans())
        .extracting(Span::line)
        .containsExactly(1);
    assertThat(between("4cdee\neefg", "4cdee\neeefg").spans())
        .extracting(Span::line)
        .containsExactly(2);
  }

  @Test
  void twoEditsLeaveTheNotesBetweenThemAlone() {
    assertThat(between("4cdef gfed", "4cd+ef gfe-d").spans())
        .extracting(Span::text)
        .containsExactlyInAnyOrder("d+", "e-");
  }

  @Test
  void allNotesThatAnOctaveMarkMovesAreChanged() {
    assertThat(between("4c'def gabc dcba gfed", "4c''def gabc dcba gfed").spans()).hasSize(16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8c'aaaaaaa\nbbbbe,eee", "8c'aaaaaa\nbbbbe,eee"})
  void aNoteThatMovesLaterOnesIsNotTakenForOneOfThem(String before) {
    assertThat(between(before, "8c'aaaaaae\nbbbbe,eee").spans())
        .extracting(Span::start)
        .containsExactlyInAnyOrder(9, 11, 12, 13, 14, 15, 17, 18, 19);
  }

  @Test
  void aRemovalHasABarButNothingToColour() {
    Changes changes = between("4cdef gaed", "4cdef ged");
    assertThat(changes.spans()).isEmpty();
    assertThat(changes.all()).extracting(change -> change.bar().number()).containsExactly(2);
  }

  @Test
  void aRemovalColoursNothingWhenOnlyItsPartIsReadAgain(@TempDir Path folder) {
    Path file = folder.resolve("trio.ld");
    String text =
        "- key: D\n- part: a\n4c'%sdef gabc\n- part: b\n4cdef gabc\n- part: c\n4cdef gabc\n";
    WorkLoader loader = new WorkLoader();
    Work before = loader.load(file, Map.of(file, text.formatted("b")));
    Work after = loader.loadHastily(file, Map.of(file, text.formatted("")));

    Changes changes =
        Changes.between(
            before.compile(Selection.score()).book(), after.compile(Selection.score()).book());

    assertThat(changes.all()).extracting(Changes.Change::span).containsOnly(Span.NOWHERE);
  }

  @Test
  void findsSyllablesAndFigures() {
    assertThat(between("4cde\n> one two three", "4cde\n> one too three").spans())
        .extracting(Span::text)
        .containsExactly("too");
    assertThat(between("4c<6>d<5>e", "4c<6>d<7>e").spans())
        .extracting(Span::text)
        .containsExactly("<7>");
  }
}
