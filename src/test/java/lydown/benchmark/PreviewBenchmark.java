package lydown.benchmark;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondWriter;
import lydown.music.Book;
import lydown.packages.Packages;
import lydown.packages.Setup;
import lydown.work.Selection;
import lydown.work.WorkLoader;

/**
 * Times a keystroke until its note is red on the screen, in the real application, against a fresh
 * run of LilyPond on the previewed score.
 */
public final class PreviewBenchmark {
  private static final List<String> CASES = List.of("piece", "passion", "typing");
  private static final String PIECE = "- key: D\n" + "4f'gag\n" + "8fgag4fa\n".repeat(7);
  private static final int[] NOTES = {KeyEvent.VK_F, KeyEvent.VK_G, KeyEvent.VK_A, KeyEvent.VK_B};
  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 21;
  private static final int FRESH_RUNS = 3;
  private static final int EDITS = 500;
  private static final double MOST_MEGABYTES = 1500;
  private static final double MOST_GROWTH = 1.15;

  private final Path folder;
  private final Random random = new Random(1);
  private boolean met = true;

  private PreviewBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createDirectories(UserFolders.current().cache().resolve("works"));
    PreviewBenchmark benchmark = new PreviewBenchmark(folder);
    for (String name : arguments.length > 0 ? List.of(arguments) : CASES) {
      switch (name) {
        case "piece" -> benchmark.newPiece();
        case "passion" -> benchmark.passion();
        case "typing" -> benchmark.longFile();
        default -> throw new IllegalArgumentException("the cases are " + CASES);
      }
    }
    System.exit(benchmark.met ? 0 : 1);
  }

  private void newPiece() throws Exception {
    Path piece = Files.writeString(folder.resolve("piece.ld"), PIECE);
    double fresh = freshRun(piece);
    try (Sitting sitting = new Sitting(piece, "movement")) {
      System.out.printf(Locale.ROOT, "launch to first page: %.0f ms%n", sitting.awaitFirstPage());
      double edit = timeEdits(sitting, 5);
      System.out.printf(Locale.ROOT, "a new piece: %.0f ms; a fresh run %.0f ms%n", edit, fresh);
      judge("new-piece", edit / fresh, 0.20);
    }
  }

  private void passion() throws Exception {
    Path passion = GeneratedWork.passion(folder.resolve("passion"));
    Path chorus = Files.createDirectories(folder.resolve("chorus/01-choro")).getParent();
    Files.copy(passion.resolve("work.ld"), chorus.resolve("work.ld"));
    try (Stream<Path> files = Files.list(passion.resolve("01-choro"))) {
      for (Path file : files.toList()) {
        Files.copy(file, chorus.resolve(passion.relativize(file)));
      }
    }
    double fresh = freshRun(chorus);
    double alone;
    try (Sitting sitting = new Sitting(chorus.resolve("01-choro/violino1.ld"), "movement")) {
      sitting.awaitFirstPage();
      alone = timeEdits(sitting, 20);
      System.out.printf(
          Locale.ROOT, "one part of a long movement: %.0f ms; a fresh run %.0f ms%n", alone, fresh);
      judge("long-movement", alone / fresh, 0.06);
    }
    try (Sitting sitting = new Sitting(passion.resolve("01-choro/violino1.ld"), "work")) {
      sitting.awaitFirstPage();
      double edit = timeEdits(sitting, 20);
      System.out.printf(Locale.ROOT, "the same with 50 movements: %.0f ms%n", edit);
      judge("whole-work", edit / alone, 1.2);
      watchMemory(sitting);
    }
  }

  /** Each round leaves one more note, so the full pages are always being engraved meanwhile. */
  private double timeEdits(Sitting sitting, int line) throws InterruptedException {
    sitting.focusEditor();
    sitting.goToLine(line);
    sitting.await("the bars", 50, () -> sitting.hasMusic(Sitting.BARS));
    Thread.sleep(3000);
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      times.add(sitting.time(note(), 4, () -> sitting.hasRed(Sitting.BARS)));
      clearRed(sitting);
    }
    return median(times.subList(WARM_UP_ROUNDS, times.size()));
  }

  /** Types a note and takes it back. A removal colours nothing, so the next red is a new note. */
  private void clearRed(Sitting sitting) throws InterruptedException {
    for (long wait = 400; sitting.hasRed(Sitting.BARS); wait *= 2) {
      sitting.press(note());
      Thread.sleep(wait);
      sitting.press(KeyEvent.VK_BACK_SPACE);
      Thread.sleep(wait + 100 + random.nextInt(200));
    }
  }

  /** Bursts of typing, with pauses in which the pages start to follow. */
  private void watchMemory(Sitting sitting) throws Exception {
    List<Double> samples = new ArrayList<>();
    for (int edit = 1; edit <= EDITS; edit++) {
      sitting.press(edit % 5 < 2 ? KeyEvent.VK_BACK_SPACE : note());
      Thread.sleep(edit % 100 == 0 ? 15_000 : edit % 10 == 0 ? 1000 : 150);
      if (edit % 10 == 0) {
        samples.add((double) sitting.megabytes());
      }
    }
    // The least of a hundred edits is what stays: a long engraving's memory comes and goes.
    double early = Collections.min(samples.subList(10, 20));
    double late = Collections.min(samples.subList(40, 50));
    double usual = median(samples.subList(40, 50));
    double most = samples.stream().max(Double::compare).orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "memory: %.0f MB over edits 400-500; at least %.0f MB (%.0f MB over 100-200), peak %.0f MB%n",
        usual,
        late,
        early,
        most);
    judge("memory", most / MOST_MEGABYTES, 1);
    judge("memory-growth", late / early, MOST_GROWTH);
  }

  private void longFile() throws IOException, InterruptedException {
    Path benchmark = Path.of(System.getProperty("lydown.launcher")).resolveSibling("benchmark");
    var typing = new ProcessBuilder(benchmark.toString(), "keystroke");
    met &= typing.inheritIO().start().waitFor() == 0;
  }

  private double freshRun(Path work) throws IOException, InterruptedException {
    Book score = new WorkLoader().load(work).compile(Selection.score()).book();
    Setup setup = new Packages(UserFolders.current()).setUp(score, work);
    Files.writeString(
        folder.resolve("fresh.ly"), LilyPondWriter.write(score, setup.options()).text());
    var run =
        new ProcessBuilder(
            setup.lilyPond().orElseThrow().program().toString(), "--loglevel=ERROR", "fresh.ly");
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < FRESH_RUNS; round++) {
      long start = System.nanoTime();
      if (run.directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
        throw new IllegalStateException("LilyPond failed on " + work);
      }
      times.add((System.nanoTime() - start) / 1e6);
    }
    return median(times);
  }

  private int note() {
    return NOTES[random.nextInt(NOTES.length)];
  }

  private void judge(String name, double ratio, double target) {
    System.out.printf(Locale.ROOT, "%s ratio=%.3f target=%.2f%n", name, ratio, target);
    met &= ratio <= target;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
