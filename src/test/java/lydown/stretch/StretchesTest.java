package lydown.stretch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lydown.music.Book;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StretchesTest {
  @TempDir Path folder;

  private static String movements(int count, int... breakingBefore) {
    StringBuilder text = new StringBuilder();
    for (int number = 1; number <= count; number++) {
      text.append("- movement: m" + number + "\n");
      text.append(Arrays.binarySearch(breakingBefore, number) < 0 ? "" : "- page_break: before\n");
      text.append("- part: viola\n1c\n");
    }
    return text.toString();
  }

  private List<Integer> sizes(String text, Selection selection, double least, double pagesEach)
      throws IOException {
    Path file = Files.writeString(folder.resolve("piece.ld"), text);
    Book book = new WorkLoader().load(file).compile(selection).book();
    return Stretches.of(book, "", folder, least, movement -> pagesEach).stream()
        .map(stretch -> stretch.book().movements().size())
        .toList();
  }

  @Test
  void aScoreIsCutAtForcedBreaksThatLeaveEnoughOnBothSides() throws IOException {
    String text = movements(8, 2, 4, 8);
    assertThat(sizes(text, Selection.score(), 0, 3)).containsExactly(1, 2, 4, 1);
    assertThat(sizes(text, Selection.score(), 8, 3)).containsExactly(3, 5);
    assertThat(sizes(text, Selection.part("viola"), 0, 30)).containsExactly(8);
  }

  @Test
  void otherCutsAddAtMostThreePagesInAHundred() throws IOException {
    assertThat(sizes(movements(11), Selection.score(), 8, 3)).containsExactly(11);
    assertThat(sizes(movements(12), Selection.score(), 8, 3)).containsExactly(6, 6);
    assertThat(sizes(movements(24, 4), Selection.score(), 8, 3)).containsExactly(3, 7, 7, 7);
  }

  @Test
  void theContentsStandAlone() throws IOException {
    assertThat(sizes("- contents: show\n" + movements(2, 2), Selection.score(), 0, 3))
        .containsExactly(0, 1, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\markup \\page-ref #'end \"0\" \"?\"", "\\include \"last.ily\""})
  void codeThatLooksAcrossTheBookKeepsItWhole(String code) throws IOException {
    Files.writeString(folder.resolve("mine.ily"), code);
    Files.writeString(folder.resolve("last.ily"), "foot = \\markup \\if \\on-last-page \"End\"");
    assertThat(sizes("- include: mine.ily\n" + movements(2, 2), Selection.score(), 0, 3))
        .containsExactly(2);
  }
}
