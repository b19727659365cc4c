package lydown.ui.packages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.ui.state.Background;
import lydown.ui.state.Status;
import org.jspecify.annotations.Nullable;

/** The one job that is under way, its progress, and how the last one ended. */
final class Jobs {
  /** Slow work that returns a line for each thing that it did. */
  interface Work {
    List<String> run(InstallProgress progress) throws PackageException;
  }

  private record Running(Background.Job job, Status.Activity activity) {}

  final BooleanProperty busy = new SimpleBooleanProperty();
  final BooleanProperty failed = new SimpleBooleanProperty();
  final StringProperty message = new SimpleStringProperty("");
  final DoubleProperty fraction = new SimpleDoubleProperty(InstallProgress.UNKNOWN);

  private final Background background;
  private final Status status;
  private final Runnable afterEach;
  private @Nullable Running running;

  Jobs(Background background, Status status, Runnable afterEach) {
    this.background = background;
    this.status = status;
    this.afterEach = afterEach;
  }

  /** {@code otherwise} is said if the work had nothing to do. */
  void start(String title, String otherwise, Work work) {
    if (running != null) {
      status.warn("Wait for the install that is under way, or cancel it");
      return;
    }
    Status.Activity activity = status.begin(title);
    activity.text().bind(message);
    activity.progress().bind(fraction);
    Listener listener = new Listener(activity);
    message.set(title + "…");
    fraction.set(InstallProgress.UNKNOWN);
    failed.set(false);
    busy.set(true);
    running =
        new Running(
            background.run(
                () -> work.run(listener),
                done -> {
                  List<String> lines = new ArrayList<>(listener.warnings);
                  lines.addAll(done);
                  end(
                      lines.isEmpty() ? otherwise : String.join(". ", lines),
                      !listener.warnings.isEmpty());
                },
                this::fail),
            activity);
  }

  void cancel() {
    if (running != null) {
      running.job().cancel();
      end("Cancelled", false);
    }
  }

  private void fail(Throwable problem) {
    if (!(problem instanceof PackageException told)) {
      end("That failed unexpectedly", true);
      throw new IllegalStateException(problem);
    }
    end(told.getMessage(), true);
  }

  private void end(String outcome, boolean badly) {
    Objects.requireNonNull(running).activity().end();
    running = null;
    message.set(outcome);
    failed.set(badly);
    busy.set(false);
    status.messages().send(new Status.Message(outcome, badly));
    afterEach.run();
  }

  private final class Listener implements InstallProgress {
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Status.Activity own;

    Listener(Status.Activity own) {
      this.own = own;
    }

    @Override
    public void report(String activity, double done) {
      background.onFx(
          () -> {
            if (running != null && running.activity().equals(own)) {
              message.set(activity + "…");
              fraction.set(done);
            }
          });
    }

    @Override
    public void warn(String warning) {
      warnings.add(warning);
    }
  }
}
