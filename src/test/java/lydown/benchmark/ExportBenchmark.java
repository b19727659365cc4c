package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import lydown.cache.EngravingCache;
import lydown.export.SmallWork;
import lydown.host.UserFolders;
import lydown.packages.Packages;

/**
 * Times {@code lydown compile} on a work's score and parts, the JVM's start included: with an empty
 * cache against {@code lilypond} on the same {@code .ly} files one after another, and then again
 * after one changed note. A work's path may be given in place of the generated passion.
 */
public final class ExportBenchmark {
  private static final double MOST_MEGABYTES = 1200;

  private ExportBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path scratch = Files.createDirectories(UserFolders.current().cache().resolve("export"));
    EditSite site = EditSite.of(arguments, scratch);
    String lydown = System.getProperty("lydown.launcher");
    List<String> export = List.of(lydown, "compile", "-o", "ours/", site.work().toString());
    Stopwatch.seconds(
        scratch, List.of(lydown, "compile", "--ly", "-o", "plain/", site.work().toString()));

    new EngravingCache(UserFolders.current()).clear();
    AtomicLong largest = new AtomicLong();
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    var unused =
        watch.scheduleWithFixedDelay(
            () ->
                largest.accumulateAndGet(
                    Sizes.ofDescendants(ProcessHandle.current()).getMax(), Math::max),
            0,
            250,
            TimeUnit.MILLISECONDS);
    double first = Stopwatch.seconds(scratch, export);
    watch.shutdownNow();
    site.sharpen();
    double second = Stopwatch.seconds(scratch, export);
    double plain = plainSeconds(scratch.resolve("plain"));

    System.out.printf(
        Locale.ROOT,
        "the first export %.1f s, its largest process %d MB; the second %.1f s; plain lilypond %.1f s%n",
        first,
        largest.get(),
        second,
        plain);
    Verdicts verdicts = new Verdicts();
    verdicts.judge("export", first / plain, 0.55);
    verdicts.judge("second-export", second / first, 0.3);
    verdicts.judge("export-memory", largest.get() / MOST_MEGABYTES, 1);
    verdicts.exit();
  }

  private static double plainSeconds(Path folder) throws IOException, InterruptedException {
    String lilyPond =
        new Packages(UserFolders.current()).lilyPonds().find().orElseThrow().program().toString();
    double seconds = 0;
    for (String source : SmallWork.filesIn(folder)) {
      // Exports have no links either, and making them would slow LilyPond down.
      seconds += Stopwatch.seconds(folder, List.of(lilyPond, "-dno-point-and-click", source));
    }
    return seconds;
  }
}
