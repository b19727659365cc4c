package lydown.export;

import java.util.List;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.cut.BarRange;
import lydown.music.cut.Excerpt;
import lydown.music.page.Matter;
import lydown.music.page.PageBreak;
import lydown.music.page.PageLayout;

/** The bars that an export is narrowed to, with a message for each way in which that can fail. */
public final class BarExtract {
  private BarExtract() {}

  public static BarRange parse(String text) throws ExportException {
    return BarRange.parse(text)
        .orElseThrow(
            () -> new ExportException("'" + text + "' names no bars; write 53, 53-54 or 53-"));
  }

  /**
   * Those of the bars that are in the range. It may reach beyond their end, but not start there.
   */
  public static List<Bar> among(BarRange range, Bars bars) throws ExportException {
    List<Bar> within = bars.all().stream().filter(range::holds).toList();
    if (within.isEmpty()) {
      throw new ExportException(
          "there is no bar %d; the bars are %d to %d"
              .formatted(range.first(), bars.first().number(), bars.last().number()));
    }
    return within;
  }

  /** These bars of a book of one movement, without its cover and text pages. */
  static Book cut(BarRange range, Book book) throws ExportException {
    if (book.movements().isEmpty() || book.movements().get(0).parts().isEmpty()) {
      return book;
    }
    Movement movement = book.movements().get(0);
    List<Bar> bars = among(range, movement.bars());
    PageLayout page = book.layout();
    return new Book(
        book.credits(),
        book.part(),
        book.heading(),
        List.of(Excerpt.of(movement, bars.get(0), bars.get(bars.size() - 1))),
        new PageLayout(
            page.paper(),
            page.landscape(),
            page.margins(),
            page.staffHeight(),
            page.vertical(),
            page.houseStyle(),
            false,
            false,
            PageBreak.NONE,
            page.aids()),
        new Matter(book.matter().includes(), List.of(), List.of(), List.of()),
        book.environment());
  }
}
