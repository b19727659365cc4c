package lydown.benchmark;

import static lydown.benchmark.Verdicts.describe;
import static lydown.benchmark.Verdicts.median;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lydown.host.UserFolders;
import lydown.work.book.Selection;

/**
 * Times a keystroke until its note is red on the screen, in the real application, against a fresh
 * run of LilyPond on the previewed score.
 */
public final class PreviewBenchmark {
  private static final List<String> CASES = List.of("piece", "passion", "file", "memory");
  private static final String VIOLIN = "01-choro/violino1.ld";
  private static final int VIOLIN_LINE = 20;
  // Two cases take turns, since the machine's pace drifts by more than the difference sought.
  private static final int TURNS = 3;
  private static final String PIECE = "- key: D\n" + "4f'gag\n" + "8fgag4fa\n".repeat(7);
  private static final int[] NOTES = {KeyEvent.VK_F, KeyEvent.VK_G, KeyEvent.VK_A, KeyEvent.VK_B};
  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 21;
  private static final int STEADY_KEYS = 40;
  private static final int STEADY_MILLIS = 80;
  private static final int EDITS = 500;
  private static final double MOST_MEGABYTES = 1500;
  private static final double MOST_GROWTH = 1.15;

  private final Path folder;
  private final Random random = new Random(1);
  private final Verdicts verdicts = new Verdicts();

  private PreviewBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    Sitting.requireScreen();
    Path folder = Files.createDirectories(UserFolders.current().cache().resolve("works"));
    PreviewBenchmark benchmark = new PreviewBenchmark(folder);
    for (String name : arguments.length > 0 ? List.of(arguments) : CASES) {
      switch (name) {
        case "piece" -> benchmark.newPiece();
        case "passion" -> benchmark.passion();
        case "file" -> benchmark.oneFile();
        case "memory" -> benchmark.memory();
        default -> throw new IllegalArgumentException("the cases are " + CASES);
      }
    }
    benchmark.verdicts.exit();
  }

  private void newPiece() throws Exception {
    Path piece = Files.writeString(folder.resolve("piece.ld"), PIECE);
    double fresh = freshRun(piece);
    try (Sitting sitting = new Sitting(piece, "movement")) {
      System.out.printf(Locale.ROOT, "launch to first page: %.0f ms%n", sitting.awaitFirstPage());
      List<Double> edits = timeEdits(sitting, 5);
      describe("a new piece", edits, fresh);
      verdicts.judge("new-piece", median(edits) / fresh, 0.20);
    }
  }

  private void passion() throws Exception {
    Path passion = GeneratedWork.passion(folder.resolve("passion"));
    Path chorus = GeneratedWork.chorus(folder.resolve("chorus"));
    double fresh = freshRun(chorus);
    List<Double> alone = new ArrayList<>();
    List<Double> amongAll = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      alone.addAll(editsOf(chorus.resolve(VIOLIN), "movement", VIOLIN_LINE));
      amongAll.addAll(editsOf(passion.resolve(VIOLIN), "work", VIOLIN_LINE));
    }
    describe("one part of a long movement", alone, fresh);
    verdicts.judge("long-movement", median(alone) / fresh, 0.06);
    describe("the same with 50 movements", amongAll, fresh);
    verdicts.judge("whole-work", median(amongAll) / median(alone), 1.2);
  }

  private void oneFile() throws Exception {
    Path file = GeneratedWork.chorusInOneFile(folder.resolve("chorus.ld"));
    double fresh = freshRun(file);
    Path chorus = GeneratedWork.chorus(folder.resolve("chorus"));
    List<Double> edits = new ArrayList<>();
    List<Double> apart = new ArrayList<>();
    double gap = 0;
    for (int turn = 0; turn < TURNS; turn++) {
      try (Sitting sitting = new Sitting(file, "movement")) {
        sitting.awaitFirstPage();
        edits.addAll(timeEdits(sitting, VIOLIN_LINE));
        gap = Math.max(gap, longestGapInSteadyTyping(sitting));
      }
      apart.addAll(editsOf(chorus.resolve(VIOLIN), "movement", VIOLIN_LINE));
    }
    describe("a long movement in one file", edits, fresh);
    describe("the same in twelve files", apart, fresh);
    System.out.printf(
        Locale.ROOT, "steady typing: the bars stand still for at most %.0f ms%n", gap);
    verdicts.judge("one-file", median(edits) / fresh, 0.06);
    verdicts.judge("one-file-to-twelve", median(edits) / median(apart), 1.2);
    verdicts.judge("steady-typing", gap / fresh, 0.06);
  }

  /** Keys come faster than the bars can be engraved. */
  private double longestGapInSteadyTyping(Sitting sitting) throws InterruptedException {
    int[] shown = sitting.pixels(Sitting.BARS);
    long changed = System.nanoTime();
    long longest = 0;
    for (int key = 0; key < STEADY_KEYS; key++) {
      sitting.press(note());
      Thread.sleep(STEADY_MILLIS);
      longest = Math.max(longest, System.nanoTime() - changed);
      if (sitting.hasOtherInk(Sitting.BARS, shown)) {
        shown = sitting.pixels(Sitting.BARS);
        changed = System.nanoTime();
      }
    }
    return longest / 1e6;
  }

  private void memory() throws Exception {
    Path passion = GeneratedWork.passion(folder.resolve("passion"));
    try (Sitting sitting = new Sitting(passion.resolve(VIOLIN), "work")) {
      sitting.awaitFirstPage();
      settleAt(sitting, VIOLIN_LINE);
      watchMemory(sitting);
    }
  }

  private List<Double> editsOf(Path file, String scope, int line) throws Exception {
    try (Sitting sitting = new Sitting(file, scope)) {
      sitting.awaitFirstPage();
      return timeEdits(sitting, line);
    }
  }

  private static void settleAt(Sitting sitting, int line) throws InterruptedException {
    sitting.focusEditor();
    sitting.goToLine(line);
    sitting.await("the bars", 50, () -> sitting.hasMusic(Sitting.BARS));
    Thread.sleep(3000);
  }

  /** Each round leaves one more note, so the full pages are always being engraved meanwhile. */
  private List<Double> timeEdits(Sitting sitting, int line) throws InterruptedException {
    settleAt(sitting, line);
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      times.add(sitting.time(note(), 4, () -> sitting.hasRed(Sitting.BARS)));
      clearRed(sitting);
    }
    return times.subList(WARM_UP_ROUNDS, times.size());
  }

  /** Types a note and takes it back. A removal colours nothing, so the next red is a new note. */
  private void clearRed(Sitting sitting) throws InterruptedException {
    for (long wait = 400; sitting.hasRed(Sitting.BARS); wait *= 2) {
      if (wait > 15_000) {
        throw new IllegalStateException("the edited bars stay red after a note is taken back");
      }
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
    double early = median(samples.subList(10, 20));
    double late = median(samples.subList(40, 50));
    double most = Collections.max(samples);
    System.out.printf(
        Locale.ROOT,
        "memory: %.0f MB over edits 400-500, %.0f MB over 100-200, peak %.0f MB%n",
        late,
        early,
        most);
    verdicts.judge("memory", most / MOST_MEGABYTES, 1);
    verdicts.judge("memory-growth", late / early, MOST_GROWTH);
  }

  private double freshRun(Path work) throws IOException, InterruptedException {
    return FreshRun.millis(work, Selection.score(), folder);
  }

  private int note() {
    return NOTES[random.nextInt(NOTES.length)];
  }
}
