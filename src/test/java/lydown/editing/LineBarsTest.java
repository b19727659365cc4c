package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import lydown.work.Work;
import lydown.work.WorkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineBarsTest {
  @TempDir Path folder;

  @Test
  void aStrayLetterShiftsNoNumber() {
    String text = "- part: alto\n4c'defgagf\n1e\n1d\n- part: basso\n1c\n1d\n";
    String stray = text.replace("c'd", "c'xd");
    LineBars sound = next(LineBars.NONE, text);
    assertThat(sound.byLine()).isEqualTo(Map.of(2, 1, 3, 3, 4, 4, 6, 1, 7, 2));
    assertThat(next(sound, stray).byLine()).isEqualTo(sound.byLine());
    assertThat(next(next(sound, stray), "\n" + stray).byLine())
        .isEqualTo(Map.of(3, 1, 4, 3, 5, 4, 7, 1, 8, 2));
    assertThat(next(LineBars.NONE, stray).byLine()).isEqualTo(Map.of(2, 1, 6, 1, 7, 2));
  }

  private LineBars next(LineBars before, String text) {
    Path file = folder.resolve("a.ld");
    Work work = new WorkLoader().load(file, Map.of(file, text));
    return before.next(work, FileTimeline.of(work, file, ""));
  }
}
