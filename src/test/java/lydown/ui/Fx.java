package lydown.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Runs a test's steps on the JavaFX thread, with or without a window. */
public final class Fx {
  private static final int PATIENCE_SECONDS = 60;

  private Fx() {}

  /** Starts JavaFX unless it is running. */
  public static void start() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
  }

  public static <T> T get(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    Platform.runLater(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      throw new AssertionError(failed.getCause().toString(), failed.getCause());
    } catch (InterruptedException | TimeoutException stuck) {
      throw new AssertionError("The JavaFX thread did not answer", stuck);
    }
  }

  public static void run(Runnable step) {
    get(
        () -> {
          step.run();
          return true;
        });
  }

  /** Waits until the condition, asked on the JavaFX thread, holds. */
  public static void await(String what, Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> get(condition));
    } catch (TimeoutException never) {
      throw new AssertionError("Waited in vain for " + what, never);
    }
  }
}
