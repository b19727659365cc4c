package lydown.cli.compile;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.Work;
import lydown.work.book.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "List a work's errors and warnings, without engraving it.",
    footer = {"  lydown check cantata", "  lydown check --json - < viola.ld"})
public final class CheckCommand implements Callable<Integer> {
  private static final int JSON_VERSION = 1;

  private final Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = Input.HELP + " - is standard input.")
  String path = ".";

  @Option(names = "--json", description = "Print them as JSON, for editors and scripts.")
  boolean json;

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, IOException {
    List<Diagnostic> diagnostics = diagnosticsOf(Input.read(console, path).work());
    long errors = diagnostics.stream().filter(Diagnostic::isError).count();
    long warnings = diagnostics.size() - errors;
    if (json) {
      printJson(diagnostics, errors, warnings);
    } else {
      diagnostics.forEach(found -> console.out().println(found.format(console.directory())));
      console.err().println(counted(errors, "error") + ", " + counted(warnings, "warning"));
    }
    return errors == 0 ? 0 : Failure.FAULT;
  }

  private static List<Diagnostic> diagnosticsOf(Work work) {
    Set<Diagnostic> all = new LinkedHashSet<>(work.diagnostics());
    Packages packages = new Packages(UserFolders.current());
    all.addAll(
        packages.setUpStandalone(work.compile(Selection.score()).book(), work.root()).warnings());
    return List.copyOf(all);
  }

  private void printJson(List<Diagnostic> diagnostics, long errors, long warnings)
      throws IOException {
    JsonWriter out = new JsonWriter(console.out());
    out.setIndent("  ");
    out.beginObject().name("version").value(JSON_VERSION);
    out.name("errors").value(errors).name("warnings").value(warnings);
    out.name("diagnostics").beginArray();
    for (Diagnostic diagnostic : diagnostics) {
      out.beginObject().name("severity").value(diagnostic.severity().label());
      out.name("message").value(diagnostic.message());
      Span span = diagnostic.span();
      if (!span.isNowhere()) {
        Span end = span.file().span(span.end(), span.end());
        out.name("file").value(span.path().toString());
        out.name("line").value(span.line()).name("column").value(span.column());
        out.name("endLine").value(end.line()).name("endColumn").value(end.column());
      }
      out.endObject();
    }
    out.endArray().endObject().flush();
    console.out().println();
  }

  private static String counted(long count, String thing) {
    return (count == 0 ? "no" : count) + " " + thing + (count == 1 ? "" : "s");
  }
}
