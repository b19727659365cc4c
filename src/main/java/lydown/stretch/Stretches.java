package lydown.stretch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.cache.Inputs;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.code.UserCode;
import lydown.music.page.Matter;
import lydown.music.page.PageBreak;
import lydown.text.Span;

/**
 * Chooses the cuts, from the source alone. A cut at a forced page break changes nothing on the
 * pages. Any other costs up to a page, so a score gets only one of those for each 34 of its pages.
 */
public final class Stretches {
  /** Takes back the text and music above it, and leaves what was defined there. */
  public static final Matter.Code FORGET_PRINTED =
      new Matter.Code(
          new UserCode(
              "#(ly:parser-define! 'toplevel-scores '()) #(ly:parser-define! 'toplevel-bookparts '())"),
          Span.NOWHERE);

  private static final double PAGES_FOR_A_CUT = 34;
  // Code that looks at other pages or movements than its own.
  private static final Pattern ACROSS_THE_BOOK =
      Pattern.compile(
          "page-ref|with-link|table-of-contents|tocItem|\\\\book(?:part)?\\b|\\\\\"[^\"\\s]+/"
              + "|(?:first|last)-page|page-count|page-number-type|page-turn|page-breaking"
              + "|reset-footnotes");
  private static final Pattern FOR_THE_WHOLE_BOOK =
      Pattern.compile("\\\\paper|\\\\header|set-global-|set-default-");

  private final Book book;
  private final List<Movement> movements;
  // The estimated pages before each movement, and after the last.
  private final double[] before;
  private final NavigableSet<Integer> cuts = new TreeSet<>();

  private Stretches(Book book, ToDoubleFunction<Movement> pages) {
    this.book = book;
    this.movements = book.movements();
    this.before = new double[movements.size() + 1];
    for (int index = 0; index < movements.size(); index++) {
      before[index + 1] = before[index] + pages.applyAsDouble(movements.get(index));
    }
  }

  /**
   * A part is never cut, since its page turns are planned as a whole.
   *
   * @param leastPages a forced break is passed over if it would leave a shorter stretch
   * @param pages the {@link PageEstimate} of a movement
   */
  public static List<BookStretch> of(
      Book book, String prelude, Path folder, double leastPages, ToDoubleFunction<Movement> pages) {
    if (!book.isScore() || book.movements().size() < 2 || isBoundTogether(book, prelude, folder)) {
      return List.of(BookStretch.whole(book));
    }
    Stretches stretches = new Stretches(book, pages);
    stretches.cutAtBreaks(leastPages);
    stretches.cutLongRuns();
    return stretches.cuts.size() == 2 ? List.of(BookStretch.whole(book)) : stretches.list();
  }

  private static boolean isBoundTogether(Book book, String prelude, Path folder) {
    List<Movement> later = book.movements().subList(1, book.movements().size());
    List<Matter.Code> all = new ArrayList<>(book.matter().includes());
    all.addAll(codeOf(book.movements()));
    return mentions(ACROSS_THE_BOOK, all, prelude, folder)
        || mentions(FOR_THE_WHOLE_BOOK, codeOf(later), "", folder);
  }

  private static boolean mentions(
      Pattern words, List<Matter.Code> code, String prelude, Path folder) {
    String text = code.stream().map(Matter.Code::text).collect(Collectors.joining("\n"));
    return Stream.concat(Stream.of(text), Inputs.of(text, prelude, folder).code().stream())
        .anyMatch(words.asPredicate());
  }

  private static List<Matter.Code> codeOf(List<Movement> movements) {
    return movements.stream()
        .map(Movement::matter)
        .flatMap(matter -> Stream.concat(matter.includes().stream(), matter.underTitle().stream()))
        .toList();
  }

  private void cutAtBreaks(double leastPages) {
    int end = movements.size();
    cuts.add(0);
    for (int next = 1; next < end; next++) {
      boolean worthIt =
          before[next] - before[cuts.last()] >= leastPages
              && before[end] - before[next] >= leastPages;
      // LilyPond leaves the last page of a book part ragged, so none may end inside a stretch.
      if (startsBookPart(next) ? before[end] >= 2 * leastPages : worthIt && breaksBefore(next)) {
        cuts.add(next);
      }
    }
    cuts.add(end);
  }

  /** Each cut goes to the run between forced breaks whose pieces are the longest. */
  private void cutLongRuns() {
    int end = movements.size();
    int[] bounds =
        IntStream.rangeClosed(0, end)
            .filter(at -> at == 0 || at == end || breaksBefore(at))
            .toArray();
    int[] pieces = new int[bounds.length - 1];
    Arrays.fill(pieces, 1);
    IntToDoubleFunction pieceOf =
        run -> (before[bounds[run + 1]] - before[bounds[run]]) / pieces[run];
    for (int left = (int) (before[end] / PAGES_FOR_A_CUT); left > 0; left--) {
      IntStream.range(0, pieces.length)
          .filter(run -> pieces[run] < bounds[run + 1] - bounds[run])
          .filter(run -> pieceOf.applyAsDouble(run) > PAGES_FOR_A_CUT / 2)
          .boxed()
          .max(Comparator.comparingDouble(pieceOf::applyAsDouble))
          .ifPresent(run -> pieces[run]++);
    }
    for (int run = 0; run < pieces.length; run++) {
      for (int piece = 1; piece < pieces[run]; piece++) {
        double wanted = before[bounds[run]] + piece * pieceOf.applyAsDouble(run);
        IntStream.range(bounds[run] + 1, bounds[run + 1])
            .boxed()
            .min(Comparator.comparingDouble(at -> Math.abs(before[at] - wanted)))
            .ifPresent(cuts::add);
      }
    }
  }

  private List<BookStretch> list() {
    List<BookStretch> stretches = new ArrayList<>();
    // The contents are engraved again once their pages are known, so they should stand alone.
    if (book.layout().contents() && (book.matter().intro().isEmpty() || breaksAtStart())) {
      stretches.add(new BookStretch(book.withMovements(List.of()), true, false, true));
    }
    for (int from : cuts.headSet(movements.size())) {
      int to = Objects.requireNonNull(cuts.higher(from));
      boolean first = stretches.isEmpty();
      boolean last = to == movements.size();
      Book own = first ? book.withMovements(movements.subList(from, to)) : later(book, from, to);
      stretches.add(
          new BookStretch(own, first, last, !last && breaksBefore(to) && !startsBookPart(to)));
    }
    return stretches;
  }

  /** These movements, after what the code before them defines but without what it prints. */
  public static Book later(Book book, int from, int to) {
    List<Matter.Code> code = new ArrayList<>(book.matter().includes());
    code.addAll(codeOf(book.movements().subList(0, from)));
    if (!code.isEmpty()) {
      code.add(FORGET_PRINTED);
    }
    Matter matter = book.matter();
    return new Book(
        book.credits(),
        book.part(),
        book.heading(),
        book.movements().subList(from, to),
        book.layout(),
        new Matter(code, matter.underTitle(), matter.intro(), matter.outro()),
        book.environment());
  }

  private boolean breaksAtStart() {
    return isBefore(book.layout().start()) || isBefore(movements.get(0).layout().pageBreak());
  }

  private boolean breaksBefore(int index) {
    PageBreak after = movements.get(index - 1).layout().pageBreak();
    return after == PageBreak.AFTER
        || after == PageBreak.BEFORE_AND_AFTER
        || isBefore(movements.get(index).layout().pageBreak());
  }

  private boolean startsBookPart(int index) {
    return movements.get(index).layout().pageBreak() == PageBreak.BOOKPART_BEFORE;
  }

  private static boolean isBefore(PageBreak pageBreak) {
    return pageBreak != PageBreak.NONE && pageBreak != PageBreak.AFTER;
  }
}
