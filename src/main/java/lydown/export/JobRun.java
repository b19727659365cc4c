package lydown.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.UnaryOperator.identity;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.musicxml.MusicXmlWriter;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.playback.midi.MidiFile;
import lydown.playback.sound.AudioFile;
import lydown.playback.sound.SoundSettings;
import lydown.text.AtomicFile;
import lydown.text.Diagnostic;
import lydown.text.Echoes;
import lydown.text.FileProblem;
import lydown.text.Span;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** Makes one job's files. What goes wrong ends up in its outcome, and troubles no other job. */
final class JobRun implements Callable<Outcome> {
  private final Plan plan;
  private final ExportJob job;
  private final ExportProgress progress;
  private final Tools tools;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();

  record Tools(UserFolders folders, Packages packages, Press press) {}

  JobRun(Plan plan, ExportJob job, ExportProgress progress, Tools tools) {
    this.plan = plan;
    this.job = job;
    this.progress = progress;
    this.tools = tools;
  }

  @Override
  public Outcome call() throws InterruptedException {
    progress.started(job);
    try {
      List<Book> books = compile();
      if (!Diagnostic.anyError(diagnostics)) {
        make(books);
      }
    } catch (ExportException problem) {
      fail(problem.getMessage());
    } catch (IOException problem) {
      stopIfCancelled();
      fail("cannot write " + job.file() + ": " + FileProblem.describe(problem));
    }
    Outcome outcome =
        new Outcome(job, List.copyOf(written), diagnostics.stream().distinct().toList());
    progress.finished(outcome);
    return outcome;
  }

  private List<Book> compile() throws ExportException {
    List<Book> books = new ArrayList<>();
    for (Selection selection : job.books()) {
      Compilation compiled = plan.work().compile(selection);
      diagnostics.addAll(compiled.diagnostics());
      if (!compiled.hasErrors()) {
        Book book = compiled.book();
        if (book.isScore() && book.movements().stream().allMatch(m -> m.parts().isEmpty())) {
          throw new ExportException("there is no music to make a score of");
        } else if (!showsTacet() && book.movements().stream().allMatch(JobRun::isSilent)) {
          String who = book.isScore() ? "" : " for " + String.join(", ", selection.parts());
          throw new ExportException("there is no music" + who + " in this selection");
        }
        books.add(plan.bars().isPresent() ? BarExtract.cut(plan.bars().get(), book) : book);
      }
    }
    return books;
  }

  private boolean showsTacet() {
    return job.format().isEngraved() || job.format() == ExportFormat.LY;
  }

  private static boolean isSilent(Movement movement) {
    return movement.parts().isEmpty() || movement.end().isZero();
  }

  private void make(List<Book> books) throws IOException, InterruptedException {
    Book book = books.get(0);
    switch (job.format()) {
      case PDF -> engrave(books, lydown.engraving.DrawingFormat.PDF);
      case PNG -> engrave(books, lydown.engraving.DrawingFormat.PNG);
      case SVG -> engrave(books, lydown.engraving.DrawingFormat.SVG);
      case LY -> write(job.file(), out -> out.write(lilyPondText(book).getBytes(UTF_8)));
      case MIDI -> write(job.file(), out -> MidiFile.write(book, out));
      case WAV -> record(book, AudioFile.Format.WAV);
      case MP3 -> record(book, AudioFile.Format.MP3);
      case MUSICXML -> write(job.file(), out -> MusicXmlWriter.write(book, out));
    }
  }

  private String lilyPondText(Book book) {
    if (job.shape() instanceof ExportJob.OnlyVariables only) {
      return LilyPondWriter.variables(book, only.kinds());
    }
    Setup setup = tools.packages().setUpStandalone(book, plan.work().root());
    diagnostics.addAll(setup.warnings());
    return LilyPondWriter.write(book, setup.options()).text();
  }

  private void record(Book book, AudioFile.Format format) throws IOException, InterruptedException {
    AudioFile audio = new AudioFile(format, SoundSettings.read(tools.folders()));
    String forward = job.shape() instanceof ExportJob.Practice practice ? practice.part() : null;
    write(job.file(), out -> audio.write(book, forward, out, done -> progress.advanced(job, done)));
  }

  private void engrave(List<Book> books, lydown.engraving.DrawingFormat format)
      throws IOException, InterruptedException {
    List<Press.Order> orders = new ArrayList<>();
    List<byte[]> files = new ArrayList<>();
    try {
      boolean cropped = job.shape() instanceof ExportJob.Cropped;
      Press.Form form = new Press.Form(format, cropped, plan.cached());
      UnaryOperator<WriterOptions> options = cropped ? WriterOptions::asBare : identity();
      DoubleConsumer share = done -> progress.advanced(job, done / books.size());
      for (Book book : books) {
        orders.add(tools.press().order(plan.work(), book, options, form, share));
      }
      for (Press.Order order : orders) {
        Press.Pages pages = order.await();
        diagnostics.addAll(Echoes.without(pages.diagnostics(), diagnostics));
        files.addAll(pages.files());
        progress.advanced(job, (orders.indexOf(order) + 1.0) / orders.size());
      }
    } finally {
      orders.forEach(Press.Order::close);
    }
    if (!Diagnostic.anyError(diagnostics)) {
      writePages(books, files);
    }
  }

  private void writePages(List<Book> books, List<byte[]> files)
      throws IOException, InterruptedException {
    if (job.shape() instanceof ExportJob.Booklet
        || (job.shape() instanceof ExportJob.Bound set && set.booklets())) {
      for (int book = 0; book < files.size(); book++) {
        files.set(book, Imposition.booklet(files.get(book)));
      }
    }
    if (job.shape() instanceof ExportJob.Bound set) {
      write(job.file(), out -> Binding.write(books, files, set.copies(), out));
      return;
    }
    for (int page = 0; page < files.size(); page++) {
      byte[] content = files.get(page);
      write(job.pageFile(page + 1, files.size()), out -> out.write(content));
    }
    // A few bars on one page leave the whole movement's pages as they are.
    if (job.format().isPicture() && (plan.bars().isEmpty() || files.size() > 1)) {
      StalePages.remove(job, written, files.get(0));
    }
  }

  private void write(Path file, AtomicFile.Content content)
      throws IOException, InterruptedException {
    stopIfCancelled();
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      try {
        Files.createDirectories(folder);
      } catch (FileAlreadyExistsException inTheWay) {
        throw new IOException(folder + " is not a folder", inTheWay);
      }
    }
    AtomicFile.write(file, content);
    written.add(file);
  }

  private static void stopIfCancelled() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  private void fail(String message) {
    diagnostics.add(Diagnostic.error(Span.NOWHERE, message));
  }
}
