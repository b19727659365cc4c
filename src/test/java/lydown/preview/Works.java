package lydown.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import lydown.music.Book;
import lydown.work.Compilation;
import lydown.work.Selection;
import lydown.work.Work;
import lydown.work.WorkLoader;

/** Works of one file that is not on the disk. */
final class Works {
  static final Path FILE = Path.of("piece.ld").toAbsolutePath();

  private Works() {}

  static Work of(String text) {
    return new WorkLoader().load(FILE, Map.of(FILE, text));
  }

  static Book book(String text, Selection selection) {
    Compilation compiled = of(text).compile(selection);
    assertThat(compiled.hasErrors()).as(compiled.diagnostics().toString()).isFalse();
    return compiled.book();
  }
}
