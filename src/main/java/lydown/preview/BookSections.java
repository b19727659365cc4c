package lydown.preview;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.PageBreak;

/** Cuts a book into stretches that can be engraved apart, so that an edit costs only one. */
final class BookSections {
  // A few seconds of engraving.
  private static final int MOST_FLOWING_EVENTS = 2500;

  private BookSections() {}

  /**
   * A cut at a forced page break changes nothing on the pages. A long stretch of a score is cut
   * before each movement as well; that of a part is not, since its page turns matter.
   */
  static List<List<Movement>> of(Book book) {
    List<List<Movement>> sections = new ArrayList<>();
    for (List<Movement> flowing : betweenBreaks(book.movements())) {
      if (book.isScore() && eventsIn(flowing) > MOST_FLOWING_EVENTS) {
        flowing.forEach(movement -> sections.add(List.of(movement)));
      } else {
        sections.add(flowing);
      }
    }
    return sections;
  }

  private static List<List<Movement>> betweenBreaks(List<Movement> movements) {
    List<List<Movement>> stretches = new ArrayList<>();
    int start = 0;
    for (int next = 1; next <= movements.size(); next++) {
      if (next == movements.size() || breaksBetween(movements.get(next - 1), movements.get(next))) {
        stretches.add(movements.subList(start, next));
        start = next;
      }
    }
    return stretches;
  }

  private static boolean breaksBetween(Movement earlier, Movement later) {
    PageBreak after = earlier.layout().pageBreak();
    PageBreak before = later.layout().pageBreak();
    return after == PageBreak.AFTER
        || after == PageBreak.BEFORE_AND_AFTER
        || (before != PageBreak.NONE && before != PageBreak.AFTER);
  }

  private static long eventsIn(List<Movement> movements) {
    return movements.stream()
        .flatMap(movement -> movement.parts().stream())
        .flatMap(Part::playedVoices)
        .mapToLong(voice -> voice.events().size())
        .sum();
  }
}
