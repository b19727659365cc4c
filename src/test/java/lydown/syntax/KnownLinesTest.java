package lydown.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lydown.text.SourceFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class KnownLinesTest {
  private static final List<String> LINES =
      List.of(
          "4c'(de)f\\p",
          "{8._6_}cdef // a remark",
          "8%<ceg>d<6>e >\"la la\"",
          "4c x d",
          "7c",
          "=lyrics",
          "=music",
          "- part: viola",
          "");

  @Property(tries = 200, seed = "17")
  void aFileIsReadAsIfItsLinesWereNew(
      @ForAll @Size(max = 12) List<@IntRange(max = 200) Integer> edits,
      @ForAll @IntRange(max = 80) int mostCharacters) {
    KnownLines known = new KnownLines(mostCharacters);
    List<String> lines = new ArrayList<>();
    for (int edit : edits) {
      lines.add(edit % (lines.size() + 1), LINES.get(edit % LINES.size()));
      SourceFile file = new SourceFile(Path.of("piece.ld"), String.join("\n", lines));
      assertThat(Grammar.parse(file, 1, file.lineCount(), known)).isEqualTo(Grammar.parse(file));
    }
  }
}
