package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lydown.export.SmallWork;
import lydown.host.UserFolders;
import lydown.packages.Packages;

/**
 * Times {@code lydown compile} on a cantata's score and parts, the JVM's start included, against
 * {@code lilypond} on the same {@code .ly} files one after another. A work's path may be given in
 * place of the generated one.
 */
public final class ExportBenchmark {
  private static final double TARGET = 0.55;
  private static final int ROUNDS = 3;

  private ExportBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(UserFolders.current().cache().resolve("export"));
    Path work =
        arguments.length > 0
            ? Path.of(arguments[0]).toAbsolutePath()
            : GeneratedWork.cantata(scratch.resolve("cantata"));
    String lydown = System.getProperty("lydown.launcher");
    String lilyPond =
        new Packages(UserFolders.current()).lilyPonds().find().orElseThrow().program().toString();
    Stopwatch.seconds(scratch, List.of(lydown, "compile", "--ly", "-o", "plain/", work.toString()));
    Path plain = scratch.resolve("plain");
    List<String> sources = SmallWork.filesIn(plain);

    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double ours =
          Stopwatch.seconds(scratch, List.of(lydown, "compile", "-o", "ours/", work.toString()));
      double theirs = 0;
      for (String source : sources) {
        // Exports have no links either, and making them would slow LilyPond down.
        theirs += Stopwatch.seconds(plain, List.of(lilyPond, "-dno-point-and-click", source));
      }
      ratios[round] = ours / theirs;
      System.out.printf(
          Locale.ROOT, "%d files: %.1f s against %.1f s%n", sources.size(), ours, theirs);
    }
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "export ratio=%.2f target=%.2f%n", ratios[ROUNDS / 2], TARGET);
    System.exit(ratios[ROUNDS / 2] <= TARGET ? 0 : 1);
  }
}
