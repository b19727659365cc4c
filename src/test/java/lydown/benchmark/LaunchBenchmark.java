package lydown.benchmark;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.project.Sample;

/**
 * Times {@code ./lydown open} against an empty JavaFX window, from starting the process until the
 * screen shows our panels with the file's text. The launches take turns, and the medians are
 * compared.
 */
public final class LaunchBenchmark {
  private static final double TARGET = 2.5;
  private static final int ROUNDS = 9;
  // The classes that the first run has loaded by then are archived.
  private static final int FIRST_RUN_MILLIS = 12_000;
  private static final String BOUNDS = "40 40 1280 720";

  /** The light theme's colour of the status bar. */
  private static final String STATUS_BAR = "#f6f8fa";

  private final Robot screen;

  private LaunchBenchmark(Robot screen) {
    this.screen = screen;
  }

  public static void main(String[] arguments) throws Exception {
    Sitting.requireScreen();
    Path launcher = Path.of(System.getProperty("lydown.launcher"));
    Path home = Files.createDirectories(UserFolders.current().config());
    Files.writeString(
        home.resolve("preferences.yml"),
        "version: 1\ntheme: light\nwindow-bounds: " + BOUNDS + "\n");
    List<String> studio =
        List.of(launcher.toString(), "open", Sample.CHORALE.copyInto(home).toString());
    List<String> empty = emptyWindow(launcher.resolveSibling("target"));
    LaunchBenchmark benchmark = new LaunchBenchmark(new Robot());

    benchmark.launch(empty, () -> true, 0);
    double first = benchmark.launch(studio, benchmark::textIsDrawn, FIRST_RUN_MILLIS);
    Sitting.awaitClassArchive();
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      theirs.add(benchmark.launch(empty, () -> true, 0));
      ours.add(benchmark.launch(studio, benchmark::textIsDrawn, 0));
    }
    double base = Verdicts.median(theirs);
    double text = Verdicts.median(ours);
    System.out.printf(
        Locale.ROOT,
        "launch: an empty window %.0f ms; our panels with the file's text %.0f ms (%.0f ms the first time)%n",
        base,
        text,
        first);
    Verdicts verdicts = new Verdicts();
    verdicts.judge("launch", text / base, TARGET);
    verdicts.exit();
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
              Stream.of(java, "-cp", classPath, EmptyWindow.class.getName(), STATUS_BAR),
              Stream.of(BOUNDS.split(" ")))
          .toList();
    }
  }

  /** Milliseconds until the window is there and complete. It stays open for so many more. */
  private double launch(List<String> command, BooleanSupplier complete, int linger)
      throws Exception {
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
      await(complete, "the rest of the launch");
      double elapsed = (System.nanoTime() - start) / 1e6;
      Thread.sleep(linger);
      return elapsed;
    } finally {
      process.destroy();
      process.waitFor();
    }
  }

  private boolean windowIsDrawn() {
    return screen.getPixelColor(45, 750).equals(Color.decode(STATUS_BAR));
  }

  /** Letters bring many shades to the editor, which is plain before. */
  private boolean textIsDrawn() {
    int[] pixels =
        screen
            .createScreenCapture(new Rectangle(380, 180, 120, 80))
            .getRGB(0, 0, 120, 80, null, 0, 120);
    return Arrays.stream(pixels).distinct().count() > 20;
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
}
