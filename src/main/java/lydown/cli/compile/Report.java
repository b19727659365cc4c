package lydown.cli.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lydown.cli.console.Console;
import lydown.export.ExportJob;
import lydown.export.ExportProgress;
import lydown.export.Outcome;
import lydown.export.Plan;
import lydown.text.Diagnostic;

/** Tells of an export as it goes: each file as it is ready, and each diagnostic once. */
final class Report implements ExportProgress, AutoCloseable {
  /** How much to say; each includes the ones before it. */
  enum Detail {
    ERRORS,
    WARNINGS,
    FILES,
    ALL
  }

  private final Console console;
  private final Detail detail;
  private final int jobs;
  private final ProgressBars bars;
  private final Set<Diagnostic> told = new HashSet<>();
  private final Map<ExportJob, Long> starts = new HashMap<>();

  Report(Console console, Plan plan, Detail detail) {
    this.console = console;
    this.detail = detail;
    this.jobs = plan.jobs().size();
    this.bars = new ProgressBars(console.out(), jobs, console.isTerminal() && tells(Detail.FILES));
  }

  @Override
  public synchronized void started(ExportJob job) {
    starts.put(job, System.nanoTime());
    bars.add(job.name());
  }

  @Override
  public void advanced(ExportJob job, double done) {
    bars.advance(job.name(), done);
  }

  @Override
  public synchronized void finished(Outcome outcome) {
    bars.finish(outcome.job().name(), () -> tell(outcome));
  }

  private void tell(Outcome outcome) {
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      if ((diagnostic.isError() || tells(Detail.WARNINGS)) && told.add(diagnostic)) {
        console.report(diagnostic);
      }
    }
    if (tells(Detail.FILES)) {
      for (Path file : outcome.files()) {
        console.out().println(console.show(file));
      }
      if (outcome.failed() && jobs > 1) {
        console.err().println("not made: " + console.show(outcome.job().file()));
      }
    }
    if (tells(Detail.ALL)) {
      double seconds = (System.nanoTime() - starts.getOrDefault(outcome.job(), 0L)) / 1e9;
      console.err().printf(Locale.ROOT, "%s took %.1f s%n", outcome.job().name(), seconds);
    }
  }

  private boolean tells(Detail level) {
    return detail.compareTo(level) >= 0;
  }

  @Override
  public void close() {
    bars.close();
  }
}
