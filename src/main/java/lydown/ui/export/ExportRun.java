package lydown.ui.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lydown.export.ExportJob;
import lydown.export.ExportProgress;
import lydown.export.Exporter;
import lydown.export.Outcome;
import lydown.export.Plan;
import lydown.text.Diagnostic;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Status;

/** An export under way in the background: how far each file is, and what came of it. */
final class ExportRun {
  private static final int SECONDS_TO_TIDY = 3;

  final StringProperty summary = new SimpleStringProperty();
  final BooleanProperty running = new SimpleBooleanProperty(true);
  final BooleanProperty anyWritten = new SimpleBooleanProperty();

  private final Map<ExportJob, Row> rows = new LinkedHashMap<>();
  private final Services services;
  private final Path folder;
  private final Status.Activity activity;
  private final Background.Job work;
  private final Semaphore writing = new Semaphore(1);

  enum State {
    WAITING,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  /** One file. Its remarks are its first error or warning, and each of its bad page turns. */
  static final class Row {
    final String name;
    final ObjectProperty<State> state = new SimpleObjectProperty<>(State.WAITING);
    final DoubleProperty progress = new SimpleDoubleProperty(0);
    final ObjectProperty<List<Diagnostic>> remarks = new SimpleObjectProperty<>(List.of());

    private Row(String name) {
      this.name = name;
    }
  }

  ExportRun(Plan plan, Services services) {
    this.services = services;
    this.folder = plan.jobs().get(0).file().resolveSibling("");
    plan.jobs().forEach(job -> rows.put(job, new Row(job.name())));
    activity = services.status().begin("Exporting");
    count();
    work =
        services
            .background()
            .run(
                () -> {
                  writing.acquire();
                  try (Exporter exporter = new Exporter(services.folders(), services.packages())) {
                    return exporter.run(plan, new Relay());
                  } finally {
                    writing.release();
                  }
                },
                outcomes -> end(),
                fault -> {
                  end();
                  throw new IllegalStateException(fault);
                });
  }

  List<Row> rows() {
    return List.copyOf(rows.values());
  }

  void cancel() {
    if (running.get()) {
      work.cancel();
      end();
    }
  }

  /** For when the program ends: waits a moment for the drafts to be removed. */
  void abandon() {
    work.cancel();
    try {
      if (writing.tryAcquire(SECONDS_TO_TIDY, TimeUnit.SECONDS)) {
        writing.release();
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  void showFolder() {
    services.dialogs().showInSystem(folder);
  }

  void reveal(Diagnostic remark) {
    services.documents().reveal(remark.span());
  }

  private void end() {
    running.set(false);
    activity.end();
    for (Row row : rows.values()) {
      if (row.state.get() == State.WAITING || row.state.get() == State.RUNNING) {
        row.state.set(State.CANCELLED);
      }
    }
    count();
    services.status().say(summary.get());
  }

  private void count() {
    long done = inState(State.DONE);
    long failed = inState(State.FAILED);
    String all = ExportWords.files(rows.size());
    activity.progress().set((double) (done + failed) / rows.size());
    anyWritten.set(done > 0);
    if (running.get()) {
      summary.set("Exporting " + all + "…");
    } else if (inState(State.CANCELLED) > 0) {
      summary.set("Cancelled after " + done + " of " + all);
    } else if (failed > 0) {
      summary.set("Exported " + done + " of " + all + "; " + failed + " failed");
    } else {
      summary.set("Exported " + all);
    }
  }

  private static List<Diagnostic> remarksOn(Outcome outcome) {
    List<Diagnostic> turns = outcome.badTurns();
    Optional<Diagnostic> gravest =
        outcome.diagnostics().stream()
            .filter(each -> !turns.contains(each))
            .min(Comparator.comparing(Diagnostic::severity));
    return Stream.concat(gravest.stream(), turns.stream()).toList();
  }

  private long inState(State state) {
    return rows.values().stream().filter(row -> row.state.get() == state).count();
  }

  /** Carries the workers' news to the JavaFX thread. */
  private final class Relay implements ExportProgress {
    @Override
    public void started(ExportJob job) {
      advanced(job, -1);
    }

    @Override
    public void advanced(ExportJob job, double done) {
      services
          .background()
          .onFx(
              () -> {
                if (running.get()) {
                  row(job).state.set(State.RUNNING);
                  row(job).progress.set(done);
                }
              });
    }

    @Override
    public void finished(Outcome outcome) {
      services
          .background()
          .onFx(
              () -> {
                Row row = row(outcome.job());
                row.state.set(outcome.failed() ? State.FAILED : State.DONE);
                row.remarks.set(remarksOn(outcome));
                count();
              });
    }

    private Row row(ExportJob job) {
      return Objects.requireNonNull(rows.get(job));
    }
  }
}
