package lydown.preview.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.WriterOptions;
import lydown.music.Movement;
import lydown.music.time.Fraction;
import lydown.preview.EngravedPage;
import lydown.preview.EngravedSystem;
import lydown.preview.Order;
import lydown.preview.Print;
import lydown.stretch.BookStretch;
import org.jspecify.annotations.Nullable;

/** The pages of one stretch of the book. It keeps its last good ones until newer ones are there. */
final class LiveSection {
  // Less music than this is laid out about as soon as its first page would be sketched.
  private static final double LEAST_PAGES_TO_SKETCH = 1.5;

  private final String name;
  private final List<LivePage> pages = new ArrayList<>();
  private Set<String> movements = Set.of();
  private double estimate;
  private long writtenAt;
  private @Nullable Written written;
  private @Nullable Result result;
  // The true layout that the pages show, while no draft lies over it.
  private @Nullable LilyPondSource adopted;
  private long draftedAt = -1;
  // Set while the pages are only a sketch of the music around this place.
  private @Nullable MusicPlace sketched;
  // The number in the first page's name.
  private int firstName;

  private record Written(BookStretch stretch, WriterOptions options, LilyPondSource source) {}

  private record Result(Order order, Print print) {}

  LiveSection(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  boolean opensBook() {
    return name.isEmpty();
  }

  List<LivePage> pages() {
    return pages;
  }

  PageName nameOf(int page) {
    return new PageName(name, firstName + page);
  }

  /** Whether its number of pages is known, at least for an earlier state of it. */
  boolean wasEngraved() {
    return sketched == null && !pages.isEmpty();
  }

  boolean goesOnAfter(LivePage page) {
    return sketched != null || pages.indexOf(page) < pages.size() - 1;
  }

  LilyPondSource write(
      BookStretch stretch, WriterOptions options, double estimatedPages, long edit) {
    writtenAt = edit;
    if (written == null
        || !written.stretch().equals(stretch)
        || !written.options().equals(options)) {
      written = new Written(stretch, options, EngravedSystem.reportedIn(stretch.write(options)));
      movements =
          stretch.book().movements().stream().map(Movement::name).collect(Collectors.toSet());
      estimate = estimatedPages;
    }
    return written.source();
  }

  Optional<Print> resultOf(Order order) {
    return Optional.ofNullable(result).filter(it -> it.order().equals(order)).map(Result::print);
  }

  void keep(Order order, Print print) {
    result = new Result(order, print);
  }

  /** Shows the true layout, unless the pages show a newer state of the book already. */
  void adopt(Print print, BookStretch stretch, Basis basis) {
    LilyPondSource source = print.engraving().source();
    List<EngravedPage> drawn = print.pages();
    boolean shown =
        source.equals(adopted)
            && drawn.size() == pages.size()
            && (drawn.isEmpty() || drawn.get(0).looksLike(pages.get(0).page()));
    if (shown || basis.edit() < draftedAt) {
      return;
    }
    List<LivePage> newer =
        LivePage.allOf(print, stretch.book().movements(), Fraction.ZERO, true, basis);
    if (sketched != null) {
      // The page with the caret's music keeps its name, and so its place on the screen.
      firstName += indexOf(sketched, pages) - indexOf(sketched, newer);
    }
    pages.clear();
    pages.addAll(newer);
    adopted = source;
    sketched = null;
  }

  void replace(LivePage page, List<LivePage> drafts, Basis basis) {
    int index = pages.indexOf(page);
    if (index >= 0) {
      pages.remove(index);
      pages.addAll(index, drafts);
      adopted = null;
      draftedAt = basis.edit();
    }
  }

  /**
   * Whether the caret is in music of this section that is not on the screen, and not soon either.
   */
  boolean lacks(MusicPlace caret, Basis basis) {
    return !wasEngraved()
        && (estimate >= LEAST_PAGES_TO_SKETCH || basis.edit() > writtenAt)
        && movements.contains(caret.movement())
        && pages.stream().noneMatch(page -> page.holds(caret))
        && !(caret.equals(sketched) && draftedAt == basis.edit());
  }

  void open(List<LivePage> sketch, MusicPlace around, Basis basis) {
    if (!wasEngraved()) {
      pages.clear();
      pages.addAll(sketch);
      sketched = around;
      draftedAt = basis.edit();
    }
  }

  private static int indexOf(MusicPlace place, List<LivePage> pages) {
    return IntStream.range(0, pages.size())
        .filter(at -> pages.get(at).holds(place))
        .findFirst()
        .orElse(0);
  }
}
