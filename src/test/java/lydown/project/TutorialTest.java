package lydown.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lydown.music.Part;
import lydown.music.time.Fraction;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
  @Test
  void itsMusicIsTwelveFaultlessBars(@TempDir Path folder) throws IOException {
    NewWork.create(
        folder,
        new WorkPlan(
            "Old Hundredth",
            "",
            new Opening("g major", "4/4", ""),
            Ensemble.CHOIR,
            Ensemble.CHOIR.parts(),
            List.of()));
    Map<Path, String> typed = new HashMap<>();
    Pattern.compile("(?s)```lydown (\\w+)\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/tutorial.md")))
        .results()
        .forEach(
            block ->
                typed.merge(
                    folder.resolve(block.group(1) + ".ld"), block.group(2), String::concat));

    Work work = new WorkLoader().load(folder, typed);

    assertThat(work.diagnostics()).isEmpty();
    assertThat(work.compile(Selection.score()).book().parts())
        .extracting(Part::end)
        .hasSize(4)
        .containsOnly(Fraction.of(12, 1));
  }
}
