package lydown.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import lydown.cache.EngravingCache;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.engraving.Engraving;
import lydown.engraving.EngravingJob;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.lilypond.WriterOptions.ContentsLine;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.packages.lilypond.LilyPond;
import lydown.stretch.BookStretch;
import lydown.stretch.PageEstimate;
import lydown.stretch.Stretches;
import lydown.text.Diagnostic;

/**
 * Engraves one book, and takes from the cache what has not changed. A long score goes stretch by
 * stretch, in order, since each needs the number of pages before it.
 */
final class BookRun {
  // Each stretch embeds its own copy of the fonts, so short ones would swell the file.
  private static final double LEAST_PAGES = 8;
  private static final int PRINT_RESOLUTION = 300;

  private final Engraver engraver;
  private final Optional<EngravingCache> cache;
  private final LilyPond lilyPond;
  private final Path folder;
  private final WriterOptions options;
  private final Press.Form form;

  BookRun(
      Engraver engraver,
      Optional<EngravingCache> cache,
      LilyPond lilyPond,
      Path folder,
      WriterOptions options,
      Press.Form form) {
    this.engraver = engraver;
    this.cache = cache;
    this.lilyPond = lilyPond;
    this.folder = folder;
    this.options = options;
    this.form = form;
  }

  /** The progress goes from 0 to 1, if there are several stretches. */
  Press.Pages engrave(Book book, DoubleConsumer progress) throws IOException, InterruptedException {
    List<BookStretch> stretches = stretchesOf(book);
    if (stretches.size() == 1) {
      Engraving whole = engrave(LilyPondWriter.write(book, options));
      return new Press.Pages(whole.files(), whole.diagnostics());
    }
    Gathering gathered = new Gathering(form.format());
    List<ContentsLine> contents = unnumberedContents(book);
    // Twice, unless the true contents turn out longer or shorter than their stand-in.
    for (int pass = 0; pass < 4; pass++) {
      int opening = gathered.pagesBefore(1);
      for (int index = 0; index < stretches.size(); index++) {
        BookStretch stretch = stretches.get(index);

        WriterOptions own = stretch.options(options, gathered.pagesBefore(index), contents);
        gathered.put(index, engrave(stretch.write(own)));
        if (pass == 0) {
          progress.accept((index + 1.0) / stretches.size());
        } else if (index == 0 && gathered.pagesBefore(1) == opening) {
          break;
        }
      }
      if (Diagnostic.anyError(gathered.diagnostics())) {
        return new Press.Pages(List.of(), gathered.diagnostics());
      } else if (!stretches.get(0).needsContents() || contents.equals(gathered.contents())) {
        break;
      }
      contents = gathered.contents();
    }
    return new Press.Pages(gathered.files(), gathered.diagnostics());
  }

  /** Only a PDF tells on which pages its movements begin. */
  private List<BookStretch> stretchesOf(Book book) {
    boolean lacksPages = book.layout().contents() && form.format() != DrawingFormat.PDF;
    return options.bare() || lacksPages
        ? List.of(BookStretch.whole(book))
        : Stretches.of(
            book,
            options.prelude(),
            folder,
            LEAST_PAGES,
            movement -> PageEstimate.pages(movement, book.layout()));
  }

  private static List<ContentsLine> unnumberedContents(Book book) {
    return book.movements().stream()
        .map(Movement::title)
        .filter(title -> !title.isEmpty())
        .map(title -> new ContentsLine(title, 0))
        .toList();
  }

  private Engraving engrave(LilyPondSource source) throws InterruptedException {
    EngravingJob job =
        EngravingJob.of(lilyPond, source, folder, form.format())
            .withCropping(form.cropped())
            .withResolution(PRINT_RESOLUTION);
    Optional<EngravingCache.Entry> entry = cache.map(it -> it.entryFor(job, options.prelude()));
    Optional<Engraving> kept = entry.flatMap(EngravingCache.Entry::read);
    if (kept.isPresent()) {
      return kept.get();
    }
    Engraving made = engraver.await(job);
    entry.ifPresent(it -> it.write(made));
    return made;
  }
}
