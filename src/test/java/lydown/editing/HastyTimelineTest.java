package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import lydown.work.Work;
import lydown.work.WorkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HastyTimelineTest {
  @Test
  void aTypedNoteIsNotTakenForTheNextPartsThatStoodAtItsOffset(@TempDir Path folder) {
    Path file = folder.resolve("trio.ld");
    String text = "- key: C\n- part: a\n4c'%s\n- part: b\n4dddd dddd dddd dddd\n- part: c\n4eeee\n";
    String typed = "g".repeat(20);
    WorkLoader loader = new WorkLoader();
    var unused = loader.load(file, Map.of(file, text.formatted("")));
    Work work = loader.loadHastily(file, Map.of(file, text.formatted(typed)));

    FileTimeline timeline = FileTimeline.of(work, file, "");

    int start = text.indexOf('%');
    for (int offset = start; offset < start + typed.length(); offset++) {
      assertThat(timeline.under(offset).map(moment -> moment.span().text())).contains("g");
    }
    assertThat(timeline.moments()).extracting(moment -> moment.part().name()).containsOnly("a");
  }
}
