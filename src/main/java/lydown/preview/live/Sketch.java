package lydown.preview.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.preview.Print;
import lydown.stretch.PageEstimate;
import lydown.stretch.Stretches;

/**
 * About a page of music, laid out freely: for a page whose systems no longer fit their places, or
 * for the caret's page of a section that was never engraved.
 */
final class Sketch extends PageDraft {
  private static final double OPENING_PAGES = 1;
  // A long passage that is pasted in is left to the true layout.
  private static final double MOST_PAGES = 2;
  private static final int UNKNOWN = 0;

  private final int firstMovement;
  private final List<SystemCut> cuts = new ArrayList<>();
  private final int pageNumber;
  private final Optional<LivePage> replaced;
  private final MusicPlace focus;

  private Sketch(
      Basis basis,
      LiveSection section,
      MusicPlace start,
      MusicPlace end,
      int pageNumber,
      Optional<LivePage> replaced,
      MusicPlace focus) {
    super(basis, section);
    this.firstMovement = basis.indexOf(start.movement());
    this.pageNumber = pageNumber;
    this.replaced = replaced;
    this.focus = focus;
    int last = basis.indexOf(end.movement());
    for (int index = firstMovement; index <= last; index++) {
      Movement whole = basis.book().movements().get(index);
      Fraction from = index == firstMovement ? start.time() : Fraction.ZERO;
      Fraction to = index == last ? end.time() : whole.end();
      cuts.add(
          from.isZero() && !to.isBefore(whole.end())
              ? new SystemCut(whole, from, false, false)
              : SystemCut.of(whole, from, to, ownBreaks(whole, from, to)));
    }
  }

  /** The bars that the page has now; empty if it has none any more. */
  static Optional<PageDraft> of(Basis basis, LiveSection section, LivePage page, int pageNumber) {
    LiveSystem top = page.systems().get(0);
    LiveSystem bottom = page.systems().get(page.systems().size() - 1);
    MusicPlace start = new MusicPlace(top.movement(), top.from());
    return basis
        .movement(top.movement())
        .filter(first -> top.from().isZero() || top.from().isBefore(first.end()))
        .filter(first -> basis.indexOf(top.movement()) <= basis.indexOf(bottom.movement()))
        .flatMap(first -> basis.movement(bottom.movement()))
        .map(
            last ->
                new MusicPlace(
                    last.name(), bottom.end(last).min(limitOf(last, bottom.from(), basis))))
        .map(end -> new Sketch(basis, section, start, end, pageNumber, Optional.of(page), start));
  }

  /** The same bars for any caret among them, so that it can move about on the page. */
  static PageDraft around(Basis basis, LiveSection section, MusicPlace caret) {
    Movement movement = basis.movement(caret.movement()).orElseThrow();
    double[] shares = PageEstimate.ofEachBar(movement, basis.book().layout());
    int first = 0;
    int end = 0;
    while (end <= movement.bars().indexAt(caret.time())) {
      first = end;
      end = filling(OPENING_PAGES, shares, first);
    }
    List<Bar> bars = movement.bars().all();
    return new Sketch(
        basis,
        section,
        new MusicPlace(movement.name(), bars.get(first).start()),
        new MusicPlace(movement.name(), bars.get(end - 1).end()),
        UNKNOWN,
        Optional.empty(),
        caret);
  }

  private static Fraction limitOf(Movement movement, Fraction from, Basis basis) {
    double[] shares = PageEstimate.ofEachBar(movement, basis.book().layout());
    return movement
        .bars()
        .all()
        .get(filling(MOST_PAGES, shares, movement.bars().indexAt(from)) - 1)
        .end();
  }

  /** The index after the bars that fill so many pages from the first; there is at least one. */
  private static int filling(double pages, double[] shares, int first) {
    int end = first + 1;
    for (double filled = shares[first];
        end < shares.length && filled + shares[end] <= pages;
        end++) {
      filled += shares[end];
    }
    return end;
  }

  private static Map<Fraction, Sign.Break> ownBreaks(Movement whole, Fraction from, Fraction to) {
    Map<Fraction, Sign.Break> breaks = new HashMap<>();
    for (Directive directive : whole.directives()) {
      if (directive.sign() instanceof Sign.Break kind && directive.start().isWithin(from, to)) {
        breaks.put(directive.start(), kind);
      }
    }
    return breaks;
  }

  @Override
  LilyPondSource source() {
    boolean lead = cuts.get(0).hasLead();
    boolean tail = cuts.get(cuts.size() - 1).hasTail();
    int end = firstMovement + cuts.size();
    String spacing =
        replaced
            .filter(page -> lead || tail)
            .map(it -> spacedAs(it.systems().get(0).place()))
            .orElse("");
    WriterOptions options = optionsWith(spacing);
    Book book = basis.book();
    String paper =
        replaced.filter(section::goesOnAfter).isPresent()
            ? "ragged-last-bottom = #ragged-bottom"
            : "";
    if (lead || firstMovement > 0 || !section.opensBook()) {
      book = Stretches.later(book, firstMovement, end);
      options =
          options.continuingAt(
              pageNumber == UNKNOWN ? 2 : Math.max(1, pageNumber - (lead ? 1 : 0)));
      paper += pageNumber == UNKNOWN ? " print-page-number = ##f" : "";
    }
    return LilyPondWriter.write(
            book.withMovements(movements()),
            tail || end < basis.book().movements().size() ? options.withoutEnd() : options)
        .followedBy(paper("(lydown:sketch-breaker page-breaking)", lead, tail, paper));
  }

  private List<Movement> movements() {
    return cuts.stream().map(SystemCut::onItsPages).toList();
  }

  @Override
  void apply(Print print) {
    List<LivePage> pages = new ArrayList<>(pagesOf(print));
    // The pages of text around it stay as they are.
    pages.removeIf(page -> page.systems().isEmpty());
    if (replaced.isEmpty()) {
      section.open(pages, focus, basis);
    } else if (pages.isEmpty()) {
      replaced.get().giveUp(basis);
    } else {
      section.replace(replaced.get(), pages, basis);
    }
  }

  private List<LivePage> pagesOf(Print print) {
    boolean tail = cuts.get(cuts.size() - 1).hasTail();
    return LivePage.allOf(print, movements(), cuts.get(0).origin(), !tail, basis);
  }
}
