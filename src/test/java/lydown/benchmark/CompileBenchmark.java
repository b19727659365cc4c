package lydown.benchmark;

import java.io.IOException;
import java.lang.ref.Reference;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.packages.Packages;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;

/**
 * Times {@code lydown compile --ly -s}, the JVM's start included: on a passion against LilyPond on
 * an empty file, and on ten passions against one. A work's path may be given in place of the
 * generated one.
 */
public final class CompileBenchmark {
  private static final int RUNS = 7;

  private CompileBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(UserFolders.current().cache().resolve("compile"));
    Path one = GeneratedWork.passion(scratch.resolve("one"));
    Path ten = GeneratedWork.passions(scratch.resolve("ten"), 10);
    Path work = arguments.length > 0 ? Path.of(arguments[0]).toAbsolutePath() : one;
    Path empty = Files.writeString(scratch.resolve("empty.ly"), "\\version \"2.24.0\"\n");
    String lilyPond =
        new Packages(UserFolders.current()).lilyPonds().find().orElseThrow().program().toString();

    boolean met = race("compile", compile(work), List.of(lilyPond, empty.toString()), scratch, 1);
    met &= race("compile-tenfold-time", compile(ten), compile(one), scratch, 10);
    megabytes(one);
    met &= report("compile-tenfold-memory", megabytes(ten), megabytes(one), "MB", 10);
    System.exit(met ? 0 : 1);
  }

  private static List<String> compile(Path work) {
    return List.of(
        System.getProperty("lydown.launcher"),
        "compile",
        "--ly",
        "-s",
        "-o",
        "out/",
        work.toString());
  }

  /** The two take turns, so that a busy moment of the machine falls on both. */
  static boolean race(
      String name, List<String> measured, List<String> base, Path folder, double target)
      throws IOException, InterruptedException {
    double[] ours = new double[RUNS];
    double[] theirs = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      ours[run] = Stopwatch.seconds(folder, measured);
      theirs[run] = Stopwatch.seconds(folder, base);
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    return report(name, ours[RUNS / 2], theirs[RUNS / 2], "s", target);
  }

  /** The heap in use while the work, its score and the LilyPond text are all held. */
  private static double megabytes(Path path) {
    Work work = new WorkLoader().load(path);
    Book book = work.compile(Selection.score()).book();
    LilyPondSource source = LilyPondWriter.write(book, WriterOptions.DEFAULT);
    return megabytesHolding(List.of(work, book, source));
  }

  static double megabytesHolding(List<?> held) {
    try {
      System.gc();
      return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    } finally {
      Reference.reachabilityFence(held);
    }
  }

  static boolean report(String name, double measured, double base, String unit, double target) {
    System.out.printf(
        Locale.ROOT,
        "%s ratio=%.2f target=%s (%.2f %s against %.2f %s)%n",
        name,
        measured / base,
        BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
        measured,
        unit,
        base,
        unit);
    return measured / base <= target;
  }
}
