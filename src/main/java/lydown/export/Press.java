package lydown.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.engraving.Engraving;
import lydown.engraving.EngravingJob;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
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
  private static final int PRINT_RESOLUTION = 300;

  private final Packages packages;
  private final int workers;
  private @Nullable Engraver engraver;

  /**
   * What came of one book.
   *
   * @param files one PDF, or a picture for each page; none if there is an error
   */
  public record Pages(List<byte[]> files, List<Diagnostic> diagnostics) {}

  /** A book on its way. Closing it stops LilyPond if that is still at work. */
  static final class Order implements AutoCloseable {
    private final Future<Engraving> engraving;
    private final List<Diagnostic> beforehand;

    private Order(Future<Engraving> engraving, List<Diagnostic> beforehand) {
      this.engraving = engraving;
      this.beforehand = beforehand;
    }

    Pages await() throws InterruptedException {
      try {
        Engraving result = engraving.get();
        List<Diagnostic> found = new ArrayList<>(beforehand);
        found.addAll(result.diagnostics());
        if (result.files().isEmpty() && !Diagnostic.anyError(found)) {
          found.add(Diagnostic.error(Span.NOWHERE, "there is no music to engrave"));
        }
        return new Pages(result.files(), List.copyOf(found));
      } catch (ExecutionException fault) {
        throw new IllegalStateException(fault.getCause());
      }
    }

    @Override
    public void close() {
      engraving.cancel(false);
    }
  }

  Press(Packages packages, int workers) {
    this.packages = packages;
    this.workers = workers;
  }

  /** Interrupting the thread cancels it. */
  public Pages pdf(Work work, Book book, UnaryOperator<WriterOptions> options)
      throws InterruptedException {
    try (Order order = order(work, book, options, DrawingFormat.PDF, false)) {
      return order.await();
    }
  }

  /** Starts the LilyPonds now, so that the first book need not wait for them. */
  public void warmUp() {
    packages.lilyPonds().find().ifPresent(lilyPond -> engraver().warmUp(lilyPond));
  }

  Order order(
      Work work,
      Book book,
      UnaryOperator<WriterOptions> options,
      DrawingFormat format,
      boolean cropped) {
    Setup setup = packages.setUp(book, work.root());
    LilyPondSource source = LilyPondWriter.write(book, options.apply(setup.options()));
    if (setup.lilyPond().isEmpty()) {
      return new Order(
          CompletableFuture.completedFuture(new Engraving(List.of(), List.of(), source)),
          List.of(Diagnostic.error(Span.NOWHERE, LilyPondLocator.HOW_TO_GET)));
    }
    Path root = work.root();
    Path folder = Files.isDirectory(root) ? root : root.resolveSibling("");
    EngravingJob job =
        EngravingJob.of(setup.lilyPond().get(), source, folder, format)
            .withCropping(cropped)
            .withResolution(PRINT_RESOLUTION);
    return new Order(engraver().engrave(job), setup.warnings());
  }

  private synchronized Engraver engraver() {
    if (engraver == null) {
      engraver = new Engraver(workers);
    }
    return engraver;
  }

  synchronized void close() {
    if (engraver != null) {
      engraver.close();
    }
  }
}
