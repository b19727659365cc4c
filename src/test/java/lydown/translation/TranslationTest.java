package lydown.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationTest {
  @TempDir Path folder;

  private Translation of(String... names) {
    Map<Path, String> texts = new LinkedHashMap<>();
    Stream.of(names).forEach(name -> texts.put(Path.of(name), "new"));
    return new Translation(folder, texts, Path.of(""), List.of(), List.of());
  }

  @Test
  void aFailureTakesBackWhatWasWritten() throws IOException {
    Files.writeString(folder.resolve("work.ld"), "old");
    Files.writeString(folder.resolve("02"), "in the way of a folder");
    Translation translation = of("work.ld", "01/viola.ld", "02/viola.ld");
    assertThatIOException().isThrownBy(() -> translation.writeTo(folder));
    assertThat(folder.resolve("work.ld")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("work.ld", "02");
  }

  @Test
  void aCancelledImportLeavesNoFolder() {
    Thread.currentThread().interrupt();
    assertThatIOException().isThrownBy(() -> of("work.ld").writeTo(folder.resolve("new/work")));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void tellsTheFilesThatWouldBeReplacedFromThoseThatWouldJoinTheWork() throws IOException {
    of("work.ld", "01/oboe.ld", "notes.txt").writeTo(folder);
    Translation next = of("work.ld", "viola.ld");
    assertThat(next.conflictsIn(folder)).containsExactly(folder.resolve("work.ld"));
    assertThat(next.strangersIn(folder)).containsExactly(folder.resolve("01/oboe.ld"));
  }
}
