package lydown.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import lydown.cache.EngravingCache;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.load.Setup;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.Work;
import org.jspecify.annotations.Nullable;

/** Turns books into pages, with the packages and the LilyPond that each book asks for. */
public final class Press {
  private final Packages packages;
  private final int cores;
  private @Nullable Works works;
  private boolean closed;

  /** One book for each LilyPond, so that a score's next stretch never waits behind the parts. */
  private record Works(Engraver engraver, ExecutorService books) {}

  /**
   * What came of one book.
   *
   * @param files one PDF, or a picture for each page; none if there is an error
   */
  public record Pages(List<byte[]> files, List<Diagnostic> diagnostics) {}

  /** How a book is drawn, and whether the cache may stand in for LilyPond. */
  record Form(DrawingFormat format, boolean cropped, boolean cached) {}

  /** A book on its way. Closing it stops LilyPond if that is still at work. */
  record Order(Future<Pages> pages) implements AutoCloseable {
    Pages await() throws InterruptedException {
      try {
        return pages.get();
      } catch (ExecutionException fault) {
        throw new IllegalStateException(fault.getCause());
      }
    }

    @Override
    public void close() {
      pages.cancel(true);
    }
  }

  Press(Packages packages, int cores) {
    this.packages = packages;
    this.cores = cores;
  }

  /** Interrupting the thread cancels it. */
  public Pages pdf(Work work, Book book, UnaryOperator<WriterOptions> options)
      throws InterruptedException {
    // A proof's coloured bars are never wanted again.
    Form form = new Form(DrawingFormat.PDF, false, !options.apply(WriterOptions.DEFAULT).bare());
    try (Order order = order(work, book, options, form, done -> {})) {
      return order.await();
    }
  }

  /** Starts the LilyPonds now, so that the first book need not wait for them. */
  public void warmUp() {
    packages.lilyPonds().find().ifPresent(lilyPond -> works().engraver().warmUpForExport(lilyPond));
  }

  Order order(
      Work work,
      Book book,
      UnaryOperator<WriterOptions> options,
      Form form,
      DoubleConsumer progress) {
    Works running = works();
    return new Order(
        running
            .books()
            .submit(() -> engrave(running.engraver(), work.root(), book, options, form, progress)));
  }

  private Pages engrave(
      Engraver engraver,
      Path root,
      Book book,
      UnaryOperator<WriterOptions> options,
      Form form,
      DoubleConsumer progress)
      throws IOException, InterruptedException {
    Setup setup = packages.setUp(book, root);
    if (setup.lilyPond().isEmpty()) {
      return new Pages(
          List.of(), List.of(Diagnostic.error(Span.NOWHERE, LilyPondLocator.HOW_TO_GET)));
    }
    BookRun run =
        new BookRun(
            engraver,
            form.cached() ? Optional.of(new EngravingCache(packages.folders())) : Optional.empty(),
            setup.lilyPond().get(),
            Files.isDirectory(root) ? root : root.resolveSibling(""),
            options.apply(setup.options()),
            form);
    Pages pages = run.engrave(book, progress);
    List<Diagnostic> found = new ArrayList<>(setup.warnings());
    found.addAll(pages.diagnostics());
    if (pages.files().isEmpty() && !Diagnostic.anyError(found)) {
      found.add(Diagnostic.error(Span.NOWHERE, "there is no music to engrave"));
    }
    return new Pages(pages.files(), List.copyOf(found));
  }

  private synchronized Works works() {
    if (closed) {
      throw new RejectedExecutionException("the press is closed");
    } else if (works == null) {
      int size = Engraver.sizeFor(cores);
      works = new Works(new Engraver(size), Executors.newFixedThreadPool(size, Exporter::daemon));
    }
    return works;
  }

  synchronized void close() {
    closed = true;
    if (works != null) {
      works.books().shutdownNow();
      works.engraver().close();
    }
  }
}
