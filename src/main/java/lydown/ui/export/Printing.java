package lydown.ui.export;

import static java.util.function.UnaryOperator.identity;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import lydown.export.ExportException;
import lydown.export.Exporter;
import lydown.export.Press;
import lydown.export.Printout;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** Prints the previewed document, engraved afresh so that it has no colours and is never stale. */
record Printing(Services services) {
  private record Pages(Printout printout, List<PrintService> printers) {}

  void start() {
    if (services.workspace().requestTrust()) {
      Selection selection = services.workspace().previewed().get();
      services
          .workspace()
          .work()
          .getValue()
          .ifPresent(work -> run("Preparing to print", () -> engrave(work, selection), this::ask));
    }
  }

  private Pages engrave(Work work, Selection selection)
      throws ExportException, IOException, InterruptedException {
    Compilation compiled = work.compile(selection);
    requireNoError(compiled.diagnostics());
    try (Exporter exporter = new Exporter(services.folders(), services.packages())) {
      Press.Pages pages = exporter.press().pdf(work, compiled.book(), identity());
      requireNoError(pages.diagnostics());

      String what = compiled.book().isScore() ? "score" : compiled.book().heading();
      return new Pages(new Printout(work.name() + ", " + what, pages.files().get(0)), printers());
    }
  }

  private void ask(Pages pages) {
    if (pages.printers().isEmpty()) {
      String detail = "You can open the pages in your PDF viewer instead, and print from there.";
      if (services.dialogs().confirm("No printer was found", detail, "Open PDF")) {
        run("Opening the pages", () -> saved(pages), services.dialogs()::showInSystem);
      }
      return;
    }
    new PrintDialog(pages.printout(), pages.printers(), services.dialogs())
        .showAndWait()
        .ifPresent(
            order ->
                run(
                    "Printing",
                    () -> {
                      pages.printout().print(order);
                      return "Sent to " + order.printer().getName();
                    },
                    services.status()::say));
  }

  private Path saved(Pages pages) throws IOException {
    Path file = Files.createDirectories(services.folders().cache()).resolve("print.pdf");
    pages.printout().save(file);
    return file;
  }

  /** The default printer comes first. */
  private static List<PrintService> printers() {
    PrintService usual = PrintServiceLookup.lookupDefaultPrintService();
    return Stream.of(PrintServiceLookup.lookupPrintServices(null, null))
        .sorted(Comparator.comparing(printer -> !printer.equals(usual)))
        .toList();
  }

  private static void requireNoError(List<Diagnostic> diagnostics) throws ExportException {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        throw new ExportException(ExportWords.of(diagnostic));
      }
    }
  }

  private <T> void run(String text, Callable<T> work, Consumer<T> then) {
    Status.Activity activity = services.status().begin(text);
    services
        .background()
        .run(
            work,
            result -> {
              activity.end();
              then.accept(result);
            },
            problem -> {
              activity.end();
              services.dialogs().error("Cannot print", explain(problem));
            });
  }

  private static String explain(Throwable problem) {
    if (problem instanceof ExportException refusal) {
      return refusal.getMessage();
    } else if (problem instanceof IOException failure) {
      return ExportWords.sentence(FileProblem.describe(failure));
    }
    throw new IllegalStateException(problem);
  }
}
