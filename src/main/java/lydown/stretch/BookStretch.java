package lydown.stretch;

import java.util.List;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.lilypond.WriterOptions.ContentsLine;
import lydown.music.Book;
import lydown.text.Resource;

/**
 * Pages of a book that are engraved in one run.
 *
 * @param book its movements, with the code of those before them
 * @param atForcedBreak its last page is filled like any other, as it would be in the whole book
 */
public record BookStretch(Book book, boolean first, boolean last, boolean atForcedBreak) {

  private static final String FILL_LAST_PAGE = "\\paper { ragged-last-bottom = #ragged-bottom }\n";
  private static final String COUNT_BOOKMARKS = Resource.text("stretch/bookmarks.ily");

  public static BookStretch whole(Book book) {
    return new BookStretch(book, true, true, false);
  }

  /** Tells it from the book's other stretches, and stays while its music is edited. */
  public String name() {
    return first ? "" : "/" + book.movements().get(0).name();
  }

  /** Whether it lists pages of other stretches, and so has to be given its contents. */
  public boolean needsContents() {
    return first && !last && book.layout().contents();
  }

  /** The options for this stretch, from those for the whole book. */
  public WriterOptions options(WriterOptions whole, int pagesBefore, List<ContentsLine> contents) {
    WriterOptions options =
        !first
            ? whole.continuingAt(pagesBefore + 1)
            : needsContents() ? whole.withContents(contents) : whole;
    return last ? options : options.withoutEnd();
  }

  public LilyPondSource write(WriterOptions options) {

    String more = (atForcedBreak ? FILL_LAST_PAGE : "") + (first ? "" : COUNT_BOOKMARKS);
    return LilyPondWriter.write(book, options).followedBy(more);
  }
}
