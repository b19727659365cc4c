package lydown.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.text.Diagnostic;
import lydown.work.Typed;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** Books for tests, from lydown text that has no errors. */
public final class Source {
  private Source() {}

  public static Book score(String text) {
    return book(text, Selection.score());
  }

  public static Book book(String text, Selection selection) {
    return sound(Typed.work(text).compile(selection));
  }

  public static Book scoreOf(Path work) {
    return sound(new WorkLoader().load(work).compile(Selection.score()));
  }

  public static Stream<Path> samples() {
    return Stream.of("hello.ld", "chorale.ld", "minuet.ld", "cantata")
        .map(Path.of("samples")::resolve);
  }

  private static Book sound(Compilation compilation) {
    assertThat(compilation.diagnostics().stream().filter(Diagnostic::isError)).isEmpty();
    return compilation.book();
  }
}
