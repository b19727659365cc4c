package lydown.cli.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.cli.console.CtrlC;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.cli.console.Viewer;
import lydown.export.Copies;
import lydown.export.ExportException;
import lydown.export.ExportFormat;
import lydown.export.ExportJob;
import lydown.export.ExportRequest;
import lydown.export.Exporter;
import lydown.export.Material;
import lydown.export.Outcome;
import lydown.export.Plan;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.text.Diagnostic;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a work's score and parts, as pages, sound or source.",
      "The word 'compile' may be left out. Long flags work with - or _."
    },
    footer = {
      "  lydown cantata                      the score and all parts",
      "  lydown cantata -p viola,oboe -o out/",
      "  lydown cantata -s -m 2 --bars 5-8 --png --crop",
      "  lydown cantata --mp3 --practice     a recording, and one for each singer",
      "  echo '4cdef' | lydown --ly -        LilyPond source, on standard output"
    })
public final class CompileCommand implements Callable<Integer> {
  private final Console console;
  private final Optional<Exporter> resident;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = Input.HELP + " - is standard input.")
  String path = ".";

  @Mixin CompileOptions options = new CompileOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "A base name; or a folder, if it ends in / or is one.")
  @Nullable String output;

  @Option(
      names = {"-O", "--open_target"},
      description = "Open the result.")
  boolean open;

  @Option(
      names = {"-V", "--verbose"},
      description = "Also say what is used, and how long it takes.")
  boolean verbose;

  @Option(
      names = {"-q", "--silent"},
      description = "Print errors only.")
  boolean silent;

  @Option(names = "--no_cache", description = "Engrave everything afresh, and keep none of it.")
  boolean noCache;

  /** A resident exporter is one whose LilyPonds are running, and are to keep running. */
  public CompileCommand(Console console, Optional<Exporter> resident) {
    this.resident = resident;
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, ExportException, IOException, InterruptedException {
    boolean dash = Input.STANDARD.equals(output);
    Destination destination = Destination.of(console, output == null || dash ? "." : output);
    List<ExportFormat> formats = options.formats(destination.format());
    boolean text =
        formats.equals(List.of(ExportFormat.LY)) || formats.equals(List.of(ExportFormat.MUSICXML));
    if (dash && !text) {
      throw Failure.wrongCall("only --ly and --musicxml can go to standard output");
    }
    boolean piped = text && (dash || (output == null && path.equals(Input.STANDARD)));

    Input input = Input.read(console, path);
    if (input.work().movements().isEmpty()) {
      return explainEmpty(input);
    }
    ExportRequest request =
        new ExportRequest(
            options.material(input.names(), piped ? Material.SCORE : Material.EVERYTHING),
            options.extent(input.names(), input.ownMovement()),
            formats,
            options.extras(),
            destination.folder(),
            destination.base().orElse(input.work().name()),
            Copies.parse(options.copies, input.names()));
    Plan plan = destination.direct(Plan.of(input.work(), request));
    if (plan.bars().isPresent() && !piped && !silent && destination.file().isEmpty()) {
      warnOfReplacing(plan);
    }
    List<Outcome> outcomes = piped ? print(plan) : save(noCache ? plan.withoutCache() : plan);
    return outcomes.stream().anyMatch(Outcome::failed) ? Failure.FAULT : 0;
  }

  /** A few bars get the name of their whole movement. */
  private void warnOfReplacing(Plan plan) {
    for (ExportJob job : plan.jobs()) {
      List<Path> existing = job.existingFiles();
      if (!existing.isEmpty()) {
        String words =
            "bars %s %s %s, which may hold the whole movement; -o gives them another name"
                .formatted(
                    plan.bars().orElseThrow(),
                    existing.contains(job.file()) ? "replace" : "may replace",
                    console.show(existing.contains(job.file()) ? job.file() : existing.get(0)));
        console.report(Diagnostic.warning(Span.NOWHERE, words));
      }
    }
  }

  private int explainEmpty(Input input) throws Failure {
    List<Diagnostic> diagnostics = input.work().diagnostics();
    diagnostics.forEach(console::report);
    if (!Diagnostic.anyError(diagnostics)) {
      throw Failure.fault("there is no music in " + console.show(input.path()));
    }
    return Failure.FAULT;
  }

  private List<Outcome> save(Plan plan) throws Failure, InterruptedException {
    Report.Detail detail =
        silent ? Report.Detail.ERRORS : verbose ? Report.Detail.ALL : Report.Detail.FILES;
    List<Outcome> outcomes = run(plan, detail);
    if (open) {
      new Viewer(console).open(outcomes.stream().flatMap(done -> done.files().stream()).toList());
    }
    return outcomes;
  }

  private List<Outcome> print(Plan plan) throws Failure, IOException, InterruptedException {
    if (plan.jobs().size() > 1) {
      throw Failure.wrongCall(
          "this makes "
              + plan.jobs().size()
              + " files, too many for standard output; use -o FOLDER/");
    }
    Path file = Files.createTempFile("lydown", "");
    try {
      List<Outcome> outcomes =
          run(plan.writingTo(file), silent ? Report.Detail.ERRORS : Report.Detail.WARNINGS);
      console.out().print(Files.readString(file));
      return outcomes;
    } finally {
      Files.delete(file);
    }
  }

  private List<Outcome> run(Plan plan, Report.Detail detail) throws InterruptedException {
    UserFolders folders = UserFolders.current();
    Packages packages = new Packages(folders);
    if (detail == Report.Detail.ALL) {
      console
          .err()
          .println("Read " + plan.work().files().size() + " files of " + plan.work().root());
      if (plan.jobs().stream().anyMatch(job -> job.format().isEngraved())) {
        packages.lilyPonds().find().ifPresent(found -> console.err().println("Found " + found));
      }
    }
    try (CtrlC unused = new CtrlC();
        Exporter own = new Exporter(folders, packages);
        Report report = new Report(console, plan, detail)) {
      return resident.orElse(own).run(plan, report);
    }
  }
}
