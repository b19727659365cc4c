package lydown.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lydown.export.ExportException;
import lydown.export.WorkNames;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.text.AtomicFile;
import lydown.work.Compilation;
import lydown.work.Selection;
import lydown.work.Work;
import lydown.work.WorkLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Make a work's score and parts.")
final class CompileCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..1")
  String path = ".";

  @Option(names = "--ly", required = true)
  boolean ly;

  @Option(names = "-s")
  boolean scoreOnly;

  @Option(names = "-p", split = ",")
  List<String> parts = new ArrayList<>();

  @Option(names = "-m", split = ",")
  List<String> movements = new ArrayList<>();

  @Option(names = "-e")
  String edition = "";

  @Option(names = "-o")
  String output = ".";

  CompileCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, ExportException, IOException {
    Work work = new WorkLoader().load(WorkPath.find(console, path));
    WorkNames names = new WorkNames(work);
    Path folder = Files.createDirectories(console.resolve(output));
    int exitCode = 0;
    for (String part : parts.isEmpty() ? List.of("score") : names.parts(parts)) {
      Selection selection = parts.isEmpty() ? Selection.score() : Selection.part(part);
      Compilation compiled =
          work.compile(
              selection.inMovements(names.movements(movements)).inEdition(names.edition(edition)));
      compiled.diagnostics().forEach(console::report);
      if (compiled.hasErrors()) {
        exitCode = Failure.FAULT;
      } else {
        String text = LilyPondWriter.write(compiled.book(), WriterOptions.DEFAULT).text();
        AtomicFile.write(folder.resolve(work.name() + "-" + part + ".ly"), text.getBytes(UTF_8));
      }
    }
    return exitCode;
  }
}
