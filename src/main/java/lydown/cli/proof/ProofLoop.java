package lydown.cli.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lydown.cli.console.Attempt;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.export.Press;
import lydown.export.ProofSheet;
import lydown.text.AtomicFile;
import lydown.text.Diagnostic;
import lydown.text.Echoes;
import lydown.work.Work;
import lydown.work.WorkLoader;

/** Answers each save with a PDF of what has changed since the last good one. */
public final class ProofLoop {
  private final Console console;
  private final Path path;
  private final Wishes wishes;
  private final Press press;
  private final Consumer<Path> onWritten;
  private final WorkLoader loader = Input.loader();
  private final SaveWatch saves;
  private Work lastGood;

  /** The parts to show for context, the edition, and the file to write. */
  public record Wishes(List<String> context, String edition, Path pdf) {}

  /** Saves count from now on. */
  public ProofLoop(
      Console console, Path path, Wishes wishes, Press press, Consumer<Path> onWritten) {
    this.console = console;
    this.path = path;
    this.wishes = wishes;
    this.press = press;
    this.onWritten = onWritten;
    this.saves = new SaveWatch(loader.load(path).root());
    this.lastGood = loader.load(path);
  }

  /** Goes on, whatever fails, until the thread is interrupted. */
  public void watch() throws InterruptedException {
    do {
      saves.await();
    } while (new Attempt(console).run(this::proof) != Attempt.INTERRUPTED);
  }

  private int proof() throws IOException, InterruptedException {
    Work work = loader.load(path);
    ProofSheet sheet = ProofSheet.between(lastGood, work, wishes.context(), wishes.edition());
    sheet.diagnostics().forEach(console::report);
    if (Diagnostic.anyError(sheet.diagnostics())) {
      return Failure.FAULT;
    } else if (sheet.book().isEmpty()) {
      console.out().println("No music has changed.");
    } else {
      Press.Pages pages =
          press.pdf(
              work, sheet.book().get(), options -> options.highlighting(sheet.changed()).asBare());
      Echoes.without(pages.diagnostics(), sheet.diagnostics()).forEach(console::report);
      if (Diagnostic.anyError(pages.diagnostics())) {
        return Failure.FAULT;
      }
      Files.createDirectories(wishes.pdf().resolveSibling(""));
      AtomicFile.write(wishes.pdf(), pages.files().get(0));
      onWritten.accept(wishes.pdf());
      console.out().println(sheet.caption() + ": " + console.show(wishes.pdf()));
    }
    lastGood = work;
    return 0;
  }
}
