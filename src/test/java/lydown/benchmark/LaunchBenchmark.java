package lydown.benchmark;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.project.Sample;

/**
 * Times {@code ./lydown open} against an empty JavaFX window, from starting the process until the
 * screen shows the window's pixels. The launches take turns, and the medians are compared.
 */
public final class LaunchBenchmark {
  private static final double TARGET = 1.5;
  private static final int ROUNDS = 9;
  private static final String BOUNDS = "40 40 1280 720";

  /** The light theme's colour of the strip of panel buttons, which only an open work has. */
  private static final String STRIP = "#f6f8fa";

  private final Robot screen;

  private LaunchBenchmark(Robot screen) {
    this.screen = screen;
  }

  public static void main(String[] arguments) throws Exception {
    Path launcher = Path.of(System.getProperty("lydown.launcher"));
    Path home = Files.createDirectories(UserFolders.current().config());
    Files.writeString(
        home.resolve("preferences.yml"),
        "version: 1\ntheme: light\nwindow-bounds: " + BOUNDS + "\n");
    List<String> studio =
        List.of(launcher.toString(), "open", Sample.CHORALE.copyInto(home).toString());
    List<String> empty = emptyWindow(launcher.resolveSibling("target"));
    LaunchBenchmark benchmark = new LaunchBenchmark(new Robot());

    benchmark.launch(empty, () -> true);
    double first =
        benchmark.launch(studio, () -> Files.exists(launcher.resolveSibling("target/window.jsa")));
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      theirs.add(benchmark.launch(empty, () -> true));
      ours.add(benchmark.launch(studio, () -> true));
    }
    double ratio = median(ours) / median(theirs);
    System.out.printf(
        Locale.ROOT,
        "launch: empty window %.0f ms, Lydown Studio %.0f ms (%.0f ms the first time)%n",
        median(theirs),
        median(ours),
        first);
    System.out.printf(Locale.ROOT, "launch ratio=%.2f target=%.2f%n", ratio, TARGET);
    System.exit(ratio <= TARGET ? 0 : 1);
  }

  private static List<String> emptyWindow(Path target) throws IOException {
    try (Stream<Path> jars = Files.list(target.resolve("lib"))) {
      String classPath =
          Stream.concat(
                  jars.filter(jar -> jar.getFileName().toString().startsWith("javafx-")),
                  Stream.of(target.resolve("test-classes")))
              .map(Path::toString)
              .collect(joining(File.pathSeparator));
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      return Stream.concat(
              Stream.of(java, "-cp", classPath, EmptyWindow.class.getName(), STRIP),
              Stream.of(BOUNDS.split(" ")))
          .toList();
    }
  }

  /** Milliseconds until the window is drawn. It is ended once the condition holds. */
  private double launch(List<String> command, BooleanSupplier mayEnd) throws Exception {
    await(() -> !windowIsDrawn(), "the last window to go");
    Thread.sleep(500);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      await(this::windowIsDrawn, "the window of " + command.get(0));
      double elapsed = (System.nanoTime() - start) / 1e6;
      await(mayEnd, "the class archive");
      return elapsed;
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      process.waitFor();
    }
  }

  private boolean windowIsDrawn() {
    return screen.getPixelColor(55, 400).equals(Color.decode(STRIP));
  }

  private static void await(BooleanSupplier condition, String what) throws InterruptedException {
    long deadline = System.nanoTime() + 180_000_000_000L;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("Waited in vain for " + what);
      }
      Thread.sleep(10);
    }
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }
}
