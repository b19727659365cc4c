package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** Compiles text that a test has typed. */
public final class Typed {
  private static final Path FILE = Path.of("typed.ld").toAbsolutePath();

  private Typed() {}

  /** In a one-line source, {@code ¶} stands for a line break. */
  public static Work work(String source) {
    return new WorkLoader().load(FILE, Map.of(FILE, source.replace('¶', '\n')));
  }

  public static Book score(String source) {
    return clean(work(source).compile(Selection.score()));
  }

  public static Book part(String source, String part) {
    return clean(work(source).compile(Selection.part(part)));
  }

  public static Book clean(Compilation compilation) {
    assertThat(compilation.diagnostics()).isEmpty();
    return compilation.book();
  }

  /** Each as {@code line:column severity: message}. */
  public static List<String> diagnostics(String source) {
    return work(source).diagnostics().stream()
        .map(
            each ->
                each.span().line()
                    + ":"
                    + each.span().column()
                    + " "
                    + each.severity().label()
                    + ": "
                    + each.message())
        .toList();
  }

  public static List<String> names(Movement movement) {
    return movement.parts().stream().map(Part::name).toList();
  }

  /**
   * The first part's notes in LilyPond, without the opening clef and key, and without bar checks.
   */
  public static String music(Book book) {
    return variable(book, "music").replaceFirst("^\\\\clef \\S+ \\\\key \\S+ \\S+ ", "");
  }

  /** The body of the first variable whose name ends so, on one line. */
  public static String variable(Book book, String ending) {
    Matcher body = Pattern.compile("(?s)" + ending + "\" = [^{]*\\{(.*?)\n\\}").matcher(text(book));
    assertThat(body.find()).as("a variable " + ending).isTrue();
    return body.group(1)
        .replaceAll("(?m) % (from bar )?\\d+$", "")
        .replaceAll("(?m) \\|$", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  public static String text(Book book) {
    return LilyPondWriter.write(book, WriterOptions.DEFAULT).text();
  }
}
