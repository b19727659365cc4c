package lydown.work.book;

import java.util.List;
import lydown.music.Book;
import lydown.text.Diagnostic;

/** A book and what is wrong in it. With errors, the book holds all that could be understood. */
public record Compilation(Book book, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    return Diagnostic.anyError(diagnostics);
  }
}
