package lydown.ui.state;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * The one way to do slow work. Jobs are started from the JavaFX thread and their outcomes come back
 * on it. A failure that nobody handles is reported as an unexpected exception.
 */
public final class Background implements AutoCloseable {
  private final ExecutorService threads = daemons(Thread.NORM_PRIORITY);
  private final ExecutorService yielding = daemons(Thread.MIN_PRIORITY);

  /** Work that has started. */
  public interface Job {
    /** Interrupts the work; neither its result nor its failure is delivered. */
    void cancel();
  }

  /** Runs one job at a time. Of the jobs that arrive meanwhile, only the newest is kept. */
  public final class Lane {
    private final ExecutorService pool;
    private boolean busy;
    private @Nullable Runnable waiting;

    private Lane(ExecutorService pool) {
      this.pool = pool;
    }

    public <T> void run(Callable<T> work, Consumer<T> onResult) {
      waiting =
          () ->
              runIn(
                  pool,
                  work,
                  result -> finish(() -> onResult.accept(result)),
                  failure -> finish(() -> report(failure)));
      startNext();
    }

    private void finish(Runnable delivery) {
      busy = false;
      startNext();
      delivery.run();
    }

    private void startNext() {
      Runnable next = waiting;
      if (!busy && next != null) {
        busy = true;
        waiting = null;
        next.run();
      }
    }
  }

  public Lane lane() {
    return new Lane(threads);
  }

  /**
   * For work that follows each key, and must not hold up the next. Threads that it starts keep its
   * low priority, so it is not for sound.
   */
  public Lane yieldingLane() {
    return new Lane(yielding);
  }

  /** As {@link #run}, for the same kind of work as a {@link #yieldingLane}. */
  public <T> Job runYielding(
      Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    return runIn(yielding, work, onResult, onFailure);
  }

  /** Starts work that has no result. */
  public Job start(Runnable work) {
    return run(Executors.callable(work, true), done -> {});
  }

  public <T> Job run(Callable<T> work, Consumer<T> onResult) {
    return run(work, onResult, Background::report);
  }

  public <T> Job run(Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    return runIn(threads, work, onResult, onFailure);
  }

  private <T> Job runIn(
      ExecutorService pool, Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    if (pool.isShutdown()) {
      return () -> {};
    }
    AtomicBoolean cancelled = new AtomicBoolean();
    Future<?> running =
        pool.submit(
            () -> {
              Runnable outcome = outcome(work, onResult, onFailure);
              onFx(
                  () -> {
                    if (!cancelled.get()) {
                      outcome.run();
                    }
                  });
            });
    return () -> {
      cancelled.set(true);
      running.cancel(true);
    };
  }

  /** Runs a quick step on the JavaFX thread again and again, until the window closes. */
  public void every(Duration period, Runnable step) {
    start(
        () -> {
          try {
            while (!threads.awaitTermination(period.toMillis(), TimeUnit.MILLISECONDS)) {
              onFx(step);
            }
          } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
          }
        });
  }

  /** Hands something to the JavaFX thread from any other, unless the window has closed. */
  public void onFx(Runnable update) {
    Platform.runLater(
        () -> {
          if (!threads.isShutdown()) {
            update.run();
          }
        });
  }

  @Override
  public void close() {
    threads.shutdownNow();
    yielding.shutdownNow();
  }

  private static <T> Runnable outcome(
      Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    try {
      T result = work.call();
      return () -> onResult.accept(result);
    } catch (Exception | Error failure) {
      return () -> onFailure.accept(failure);
    }
  }

  private static void report(Throwable failure) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
  }

  @SuppressWarnings("ThreadPriorityCheck") // It only shares out time; no result depends on it.
  private static ExecutorService daemons(int priority) {
    return Executors.newCachedThreadPool(
        work -> {
          Thread thread = new Thread(work, "lydown-background");
          thread.setDaemon(true);
          thread.setPriority(priority);
          return thread;
        });
  }
}
