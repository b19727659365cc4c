package lydown.importing.book;

import java.util.List;
import lydown.importing.source.Losses;
import lydown.importing.source.SourceScore;
import lydown.music.Book;
import lydown.translation.Loss;

/** A MusicXML score as a book, with what was lost on the way. */
public record ImportedBook(Book book, List<Loss> losses) {
  public static ImportedBook of(SourceScore score, Losses losses) throws InterruptedException {
    return new BookAssembly(score, losses).assemble();
  }
}
