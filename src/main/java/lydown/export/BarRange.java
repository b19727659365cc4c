package lydown.export;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.cut.Excerpt;
import lydown.music.page.Matter;
import lydown.music.page.PageBreak;
import lydown.music.page.PageLayout;

/** Bars by their printed numbers, both ends included. */
public record BarRange(int first, int last) {
  private static final int END = Integer.MAX_VALUE;
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})(?:\\s*([-–])\\s*(\\d{1,9})?)?");

  /** Reads {@code 53}, {@code 53-54} or {@code 53-}. */
  public static BarRange parse(String text) throws ExportException {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new ExportException("'" + text + "' names no bars; write 53, 53-54 or 53-");
    }
    int first = Integer.parseInt(form.group(1));
    int openEnd = form.group(2) == null ? first : END;
    int last = form.group(3) == null ? openEnd : Integer.parseInt(form.group(3));
    if (last < first) {
      throw new ExportException("the bars " + text + " run backwards");
    }
    return new BarRange(first, last);
  }

  /**
   * Those of the bars that are in the range. It may reach beyond their end, but not start there.
   */
  public List<Bar> among(Bars bars) throws ExportException {
    List<Bar> within =
        bars.all().stream().filter(bar -> first <= bar.number() && bar.number() <= last).toList();
    if (within.isEmpty()) {
      throw new ExportException(
          "there is no bar %d; the bars are %d to %d"
              .formatted(first, bars.first().number(), bars.last().number()));
    }
    return within;
  }

  /** These bars of a book of one movement, without its cover and text pages. */
  Book cut(Book book) throws ExportException {
    if (book.movements().isEmpty() || book.movements().get(0).parts().isEmpty()) {
      return book;
    }
    Movement movement = book.movements().get(0);
    List<Bar> bars = among(movement.bars());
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
            PageBreak.NONE),
        new Matter(book.matter().includes(), List.of(), List.of(), List.of()),
        book.environment());
  }

  @Override
  public String toString() {
    return first == last ? "" + first : first + "-" + (last == END ? "" : "" + last);
  }
}
