package lydown.export;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import lydown.host.UserFolders;
import lydown.packages.Packages;

/** Carries out plans in parallel. Its LilyPonds start when first needed and end on closing. */
public final class Exporter implements AutoCloseable {
  private static final int SECONDS_TO_TIDY = 5;

  private final int cores;
  private final UserFolders folders;
  private final Packages packages;
  private final Press press;

  public Exporter(UserFolders folders, Packages packages) {
    this(folders, packages, Runtime.getRuntime().availableProcessors());
  }

  public Exporter(UserFolders folders, Packages packages, int cores) {
    this.cores = cores;
    this.folders = folders;
    this.packages = packages;
    this.press = new Press(packages, cores);
  }

  /** For pages that are wanted in memory, from the same LilyPonds. */
  public Press press() {
    return press;
  }

  /**
   * Returns when every job has ended, well or badly. Interrupting the thread cancels the export:
   * finished files stay, and the others are as they were before.
   */
  public List<Outcome> run(Plan plan, ExportProgress progress) throws InterruptedException {
    List<Callable<Outcome>> jobs = new ArrayList<>();
    for (ExportJob job : plan.jobs()) {
      jobs.add(new JobRun(plan, job, progress, new JobRun.Tools(folders, packages, press)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(cores, Exporter::daemon);
    try {
      List<Outcome> outcomes = new ArrayList<>();
      for (Future<Outcome> ended : threads.invokeAll(jobs)) {
        outcomes.add(ended.get());
      }
      return outcomes;
    } catch (ExecutionException fault) {
      if (fault.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(fault.getCause());
    } finally {
      threads.shutdownNow();
      // Cancelled jobs have drafts to remove.
      threads.awaitTermination(SECONDS_TO_TIDY, TimeUnit.SECONDS);
    }
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lydown-export");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    press.close();
  }
}
