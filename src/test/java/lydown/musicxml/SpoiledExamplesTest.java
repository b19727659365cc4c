package lydown.musicxml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lydown.editing.ManualExample;
import lydown.music.Book;
import lydown.text.Diagnostic;
import lydown.work.Mutations;
import lydown.work.Typed;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** For a longer run: {@code ./test -Dtest=SpoiledExamplesTest -Dfuzz.rounds=20000}. */
class SpoiledExamplesTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
  private static final List<String> LINES =
      List.of("wedge", "dashes", "bracket", "pedal", "octave-shift", "wavy-line", "glissando");

  @Test
  void whateverCompilesIsValidAndClosesItsLines() {
    List<String> examples = ManualExample.all().stream().map(ManualExample::asOneFile).toList();
    int written = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String source = Mutations.of(examples.get(seed % examples.size()), new Random(seed));
      Compilation compilation = Typed.work(source).compile(Selection.score());
      Book book = compilation.book();
      if (compilation.diagnostics().stream().noneMatch(Diagnostic::isError)
          && book.movements().stream().anyMatch(movement -> !movement.end().isZero())) {
        try {
          Score score = Score.of(book);
          LINES.forEach(line -> assertPaired(score.document().getElementsByTagName(line)));
          written++;
        } catch (Exception | AssertionError failure) {
          throw new AssertionError("seed " + seed + ": " + failure + "\n" + source, failure);
        }
      }
    }
    assertThat(written).isGreaterThan(ROUNDS / 10);
  }

  private static void assertPaired(NodeList ends) {
    Set<String> open = new HashSet<>();
    for (int index = 0; index < ends.getLength(); index++) {
      var end = (org.w3c.dom.Element) ends.item(index);
      String number = end.getAttribute("number");
      assertThat(end.getAttribute("type").equals("stop") ? open.remove(number) : open.add(number))
          .as("%s %d", end.getTagName(), index)
          .isTrue();
    }
    assertThat(open).isEmpty();
  }
}
