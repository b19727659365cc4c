package lydown.benchmark;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lydown.export.SmallWork;
import lydown.host.UserFolders;
import lydown.work.book.Selection;

/**
 * Times the pages in the real application: from a key, and from the launch, until the screen shows
 * them. A work's path may be given in place of the generated passion.
 */
public final class PagesBenchmark {
  private static final int LAUNCHES = 3;
  private static final int WARM_UP_KEYS = 2;
  private static final int KEYS = 9;
  // Long enough for the true layout to have begun, so that each key finds it at work.
  private static final int MILLIS_BETWEEN_KEYS = 2000;

  private final Path folder;
  private final EditSite site;
  private final Verdicts verdicts = new Verdicts();
  private final double fresh;

  private PagesBenchmark(Path folder, EditSite site) throws Exception {
    this.folder = folder;
    this.site = site;
    this.fresh =
        FreshRun.millis(
            site.work(), Selection.score().inMovements(List.of(site.movement())), folder);
  }

  public static void main(String[] arguments) throws Exception {
    Sitting.requireScreen();
    Path folder = Files.createDirectories(UserFolders.current().cache().resolve("works"));
    PagesBenchmark benchmark = new PagesBenchmark(folder, EditSite.of(arguments, folder));
    benchmark.run();
    benchmark.verdicts.exit();
  }

  private void run() throws Exception {
    Path known = folder.resolve("home");
    judge("key-to-page", "a key in a long movement", keys(known, "movement"), 0.12);
    Sitting.awaitClassArchive();
    List<Double> unchanged = new ArrayList<>();
    List<Double> neverEngraved = new ArrayList<>();
    for (int round = 0; round < LAUNCHES; round++) {
      unchanged.add(launch(known));
      neverEngraved.add(launch(folder.resolve("new-home-" + round)));
    }
    judge("launch-unchanged", "the launch, the work unchanged", unchanged, 0.3);
    judge("launch-never-engraved", "the launch, never engraved", neverEngraved, 0.6);
    judge(
        "key-to-page-whole-work",
        "a key, viewing the whole work",
        keys(folder.resolve("whole"), "work"),
        0.12);
  }

  /** The caret's mark is drawn only on its own page, once that is on the screen. */
  private double launch(Path home) throws Exception {
    try (Sitting sitting = open(home, "movement")) {
      return sitting.awaitCaretsPage();
    }
  }

  /** Each key adds a note, and so moves all later notes of its part. */
  private List<Double> keys(Path home, String scope) throws Exception {
    try (Sitting sitting = open(home, scope)) {
      sitting.awaitCaretsPage();
      sitting.awaitIdle();
      sitting.focusWithoutMovingTheCaret();
      int key = KeyEvent.getExtendedKeyCodeForChar(site.note().text().charAt(0));
      List<Double> times = new ArrayList<>();
      for (int round = 0; round < WARM_UP_KEYS + KEYS; round++) {
        Thread.sleep(MILLIS_BETWEEN_KEYS);
        int[] before = sitting.pixels(Sitting.PAGES);
        times.add(sitting.time(key, 15, () -> sitting.hasOtherInk(Sitting.PAGES, before)));
      }
      return times.subList(WARM_UP_KEYS, times.size());
    }
  }

  private Sitting open(Path home, String scope) throws Exception {
    // Or else the window would offer to restore what was typed last time.
    for (String name : SmallWork.filesIn(home.resolve("recovery"))) {
      Files.delete(home.resolve("recovery").resolve(name));
    }
    return new Sitting(site.work(), home, "preview-scope: " + scope + "\n" + site.asPreferences());
  }

  private void judge(String name, String words, List<Double> times, double target) {
    Verdicts.describe(words, times, fresh);
    verdicts.judge(name, Verdicts.median(times) / fresh, target);
  }
}
