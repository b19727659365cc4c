package lydown.engraving;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import lydown.host.FontFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.lilypond.LilyPond;
import lydown.text.FileProblem;

/**
 * A pool of resident LilyPonds. They start when first needed and end with {@link #close}, or with
 * this process however that ends. Any thread may use it.
 */
public final class Engraver implements AutoCloseable {
  /**
   * How its LilyPonds share the processors. The low ones are the preview's, and spare memory too.
   */
  public enum Priority {
    NORMAL(0),
    LOW(4),
    LOWER(9),
    LOWEST(14);

    final int niceness;

    Priority(int niceness) {
      this.niceness = niceness;
    }
  }

  // Loads the fonts and the code that most music needs.
  private static final String WARM_UP =
      """
      \\version "2.24.0"
      \\header { title = "Aa" composer = \\markup \\italic "Aa" }
      << \\new Staff \\with { instrumentName = "Aa" } { \\key d \\major \\tempo "Aa" d'8(\\p e') r4 f'2 }
         \\addlyrics { a -- a } \\figures { <6 4+>1 } >>
      """;

  private static final CompletableFuture<?> NOW = CompletableFuture.completedFuture(true);

  private record Task(
      EngravingJob job, CompletableFuture<Engraving> result, CompletableFuture<?> after) {}

  private final BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
  private final List<Thread> threads = new ArrayList<>();
  private final List<Worker> workers = new ArrayList<>();
  private final Map<Path, Boolean> cairo = new ConcurrentHashMap<>();
  private final Set<Backend> notResident = ConcurrentHashMap.newKeySet();
  // Their code draws with PostScript, though their text does not show it.
  private final Set<Path> foldersWithPostScript = ConcurrentHashMap.newKeySet();
  private volatile boolean keepWarm;
  private volatile boolean closed;

  public Engraver(int size) {
    this(size, Priority.NORMAL);
  }

  public Engraver(int size, Priority priority) {
    this(size, priority, FontFolders.current());
  }

  Engraver(int size, Priority priority, FontFolders fonts) {
    for (int count = 0; count < size; count++) {
      Worker worker = new Worker(priority, fonts, notResident);
      workers.add(worker);
      Thread thread = new Thread(() -> work(worker), "engraver");
      thread.setDaemon(true);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  /** The size of a pool that uses so many cores, or as many as the computer's memory allows. */
  public static int sizeFor(int cores) {
    long bytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return Math.min(cores, Memory.roomIn(bytes));
  }

  /**
   * Jobs start in the order given. Cancelling the future returns at once and stops LilyPond; every
   * other failure is an error among the result's diagnostics.
   */
  public CompletableFuture<Engraving> engrave(EngravingJob job) {
    Task task = new Task(job, new CompletableFuture<>(), NOW);
    tasks.add(task);
    if (closed) {
      cancelWaiting();
    }
    return task.result();
  }

  /**
   * Starts the workers one by one, for pages with links, and from now on replaces each as soon as
   * it is worn out.
   */
  public void warmUp(LilyPond lilyPond) {
    warmUp(warmUpJob(lilyPond, Path.of(""), DrawingFormat.PDF).withLinks());
  }

  /** The same for PDFs without links, which may have another back end. */
  public void warmUpForExport(LilyPond lilyPond) {
    warmUp(warmUpJob(lilyPond, Path.of(""), DrawingFormat.PDF));
  }

  private void warmUp(EngravingJob job) {
    keepWarm = true;
    CompletableFuture<?> previous = NOW;
    for (int count = 0; count < threads.size(); count++) {
      Task task = new Task(job, new CompletableFuture<>(), previous);
      tasks.add(task);
      previous = task.result();
    }
  }

  /**
   * Makes the running jobs use no processor for the next 0.4 seconds, unless they are cancelled.
   */
  public void standAside() {
    workers.forEach(Worker::standAside);
  }

  /** Waits for the job's result; an interrupt stops LilyPond. */
  public Engraving await(EngravingJob job) throws InterruptedException {
    CompletableFuture<Engraving> running = engrave(job);
    try {
      return running.get();
    } catch (ExecutionException fault) {
      throw new IllegalStateException(fault.getCause());
    } catch (CancellationException closed) {
      throw new InterruptedException("the engraver was closed");
    } finally {
      running.cancel(true);
    }
  }

  /** Words for the user if this pool has had to fall back to plain runs. */
  public Optional<String> fallbackNotice() {
    return notResident.stream()
        .findAny()
        .map(
            backend ->
                "LilyPond (%s) cannot be kept running, so it starts afresh each time, which is slower"
                    .formatted(backend.program()));
  }

  private static EngravingJob warmUpJob(LilyPond lilyPond, Path folder, DrawingFormat format) {
    return EngravingJob.of(lilyPond, new LilyPondSource(WARM_UP, List.of()), folder, format);
  }

  private void work(Worker worker) {
    try (worker) {
      while (!closed) {
        Task task = tasks.take();
        task.after().handle((result, failure) -> true).join();
        if (task.result().isDone()) {
          continue;
        }
        run(task, worker);
        Backend backend = backendFor(task.job());
        if (keepWarm && !worker.isWarm(backend) && !notResident.contains(backend)) {
          EngravingJob job =
              warmUpJob(task.job().lilyPond(), task.job().folder(), backend.format());
          run(
              new Task(backend.cairo() ? job.withLinks() : job, new CompletableFuture<>(), NOW),
              worker);
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Task task, Worker worker) throws InterruptedException {
    EngravingJob job = task.job();
    try {
      Engraving result = worker.engrave(backendFor(job), job, task.result());
      if (result.lacksPostScript() && job.format() == DrawingFormat.PDF) {
        foldersWithPostScript.add(job.folder());
        worker.retireIfWorn();
        result = worker.engrave(backendFor(job), job, task.result());
      }
      task.result().complete(result);
    } catch (IOException problem) {
      String reason = "LilyPond could not be run: " + FileProblem.describe(problem);
      task.result().complete(Engraving.failure(job, reason));
    } catch (CancellationException superseded) {
      // Whoever cancelled it expects nothing more.
    } catch (RuntimeException fault) {
      task.result().completeExceptionally(fault);
    } finally {
      task.result().cancel(false);
    }
    worker.retireIfWorn();
  }

  private Backend backendFor(EngravingJob job) {
    Path program = job.lilyPond().program();
    boolean drawsPostScript =
        job.format() == DrawingFormat.PDF && foldersWithPostScript.contains(job.folder());
    boolean useCairo =
        Backend.suitsCairo(job)
            && !drawsPostScript
            && cairo.computeIfAbsent(program, Backend::hasCairo);
    return new Backend(program, job.format(), useCairo);
  }

  private void cancelWaiting() {
    for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
      task.result().cancel(false);
    }
  }

  /** Cancels all jobs, and returns when the LilyPonds have been ended. */
  @Override
  public void close() {
    closed = true;
    cancelWaiting();
    threads.forEach(Thread::interrupt);
    try {
      for (Thread thread : threads) {
        thread.join(2000);
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
