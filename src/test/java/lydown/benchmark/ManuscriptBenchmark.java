package lydown.benchmark;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import javax.imageio.ImageIO;
import lydown.manuscript.BarTie;
import lydown.manuscript.ManuscriptFile;
import lydown.manuscript.PageSystems;
import lydown.manuscript.ScanLook;
import lydown.manuscript.ScanSpot;
import lydown.manuscript.scan.MadeScans;
import lydown.manuscript.scan.MadeScans.Encoding;
import lydown.manuscript.scan.ScanPages;
import lydown.manuscript.scan.WornPages;
import lydown.manuscript.scan.WornPages.TruePage;
import lydown.music.Book;
import lydown.ui.Launcher;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.fxmisc.richtext.CodeArea;

/**
 * Opens, leafs through and types beside a scan of 300 pages at 400 dpi, and counts the systems that
 * are found on worn pages. An argument of open, memory, found or typing runs that part alone.
 */
public final class ManuscriptBenchmark {
  private static final int A4_AT_400_DPI = 4677;
  private static final int PAGES = 300;
  private static final int PANEL_WIDTH = 900;
  private static final String TYPED = "8cdedcded\n";

  private ManuscriptBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Predicate<String> wanted = part -> arguments.length == 0 || List.of(arguments).contains(part);
    Path folder =
        Files.createTempDirectory(
            Files.createDirectories(Path.of("target").toAbsolutePath()), "manuscript");
    Work cantata =
        new WorkLoader().load(GeneratedWork.cantata(folder.resolve("cantata")), Map.of());
    boolean met = true;
    if (wanted.test("found")) {
      countFound(cantata, folder);
    }
    if (Stream.of("open", "memory", "typing").anyMatch(wanted)) {
      Path small = folder.resolve("small.pdf");
      Path large = folder.resolve("large.pdf");
      makeScans(cantata, small, large);
      met &= !wanted.test("open") || opening(small, large);
      met &= !wanted.test("memory") || memory(large);
      met &= !wanted.test("typing") || typing(folder);
    }
    System.exit(met ? 0 : 1);
  }

  private static void makeScans(Work cantata, Path small, Path large) throws Exception {
    Random random = new Random(1);
    List<Book> part = List.of(cantata.compile(Selection.part("violino1")).book());
    List<BufferedImage> pictures =
        WornPages.engrave(part, 3, A4_AT_400_DPI, small.getParent()).stream()
            .map(page -> WornPages.worn(page.image(), 0.3, random))
            .toList();
    MadeScans.pdf(small, Encoding.CCITT, pictures, 3);
    MadeScans.pdf(large, Encoding.CCITT, pictures, PAGES);
  }

  private static boolean opening(Path small, Path large) throws IOException {
    Map<Path, List<Double>> times = Map.of(small, new ArrayList<>(), large, new ArrayList<>());
    for (int run = 0; run < 9; run++) {
      for (Path file : List.of(small, large)) {
        long start = System.nanoTime();
        try (ScanPages scan = new ScanPages(file)) {
          scan.picture(scan.pages() - 1, ScanLook.PLAIN, PANEL_WIDTH);
          times.get(file).add((System.nanoTime() - start) / 1e6);
        }
      }
    }
    return report("open", median(times.get(large)), median(times.get(small)), "ms", 1.5);
  }

  private static boolean memory(Path large) throws IOException {
    try (ScanPages scan = new ScanPages(large)) {
      double early = 0;
      for (int page = 0; page < PAGES; page++) {
        scan.picture(page, ScanLook.PLAIN, PANEL_WIDTH);
        early = page == 9 ? heap() : early;
      }
      return report("memory", heap(), early, "MB", 1.15);
    }
  }

  private static boolean typing(Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("piece.ld"), "- part: violino\n1c''\n" + TYPED.repeat(100));
    ManuscriptFile.of(file)
        .change(
            all ->
                all.changing(
                    "large.pdf",
                    it ->
                        it.withTie(new BarTie("", "violino", 1, new ScanSpot(100, 0)))
                            .withTie(new BarTie("", "violino", 101, new ScanSpot(102, 0)))));
    new Thread(() -> Launcher.open(Optional.of(file))).start();
    CodeArea area = KeystrokeBenchmark.awaitEditor();
    List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Double>> work = List.of(new ArrayList<>(), new ArrayList<>());
    Random pace = new Random(1);
    for (int turn = 0; turn < 8; turn++) {
      boolean shown = turn % 2 == 1;
      KeystrokeBenchmark.onFx(() -> showPanel(area, shown));
      Thread.sleep(3000);
      if (shown
          && KeystrokeBenchmark.onFx(() -> area.getScene().lookup(".scan .bar") == null)
          && turn > 1) {
        throw new IllegalStateException("the panel does not follow the caret");
      }
      for (int key = 0; key < 50; key++) {
        Thread.sleep((key % TYPED.length() == 0 ? 500 : 80) + pace.nextInt(120));
        long before = KeystrokeBenchmark.processorTime(KeystrokeBenchmark.DRAWING);
        double time = KeystrokeBenchmark.time(area, TYPED.charAt(key % TYPED.length()));
        if (turn > 1) {
          times.get(turn % 2).add(time);
          work.get(turn % 2)
              .add((KeystrokeBenchmark.processorTime(KeystrokeBenchmark.DRAWING) - before) / 1e6);
        }
      }
    }
    boolean met = report("typing-work", median(work.get(1)), median(work.get(0)), "ms", 1.15);
    return report("typing", median(times.get(1)), median(times.get(0)), "ms", 1.15) && met;
  }

  private static boolean showPanel(CodeArea area, boolean shown) {
    ((MenuBar) area.getScene().lookup(".menu-bar"))
        .getMenus().stream()
            .flatMap(menu -> menu.getItems().stream())
            .filter(item -> "Manuscript".equals(item.getText()))
            .forEach(item -> ((CheckMenuItem) item).setSelected(shown));
    area.moveTo(area.getLength());
    area.requestFollowCaret();
    return shown;
  }

  private static void countFound(Work cantata, Path folder) throws Exception {
    List<Book> books =
        List.of(
            cantata
                .compile(Selection.score().inMovements(List.of(cantata.movements().get(0).name())))
                .book(),
            cantata.compile(Selection.part("violino1")).book(),
            cantata.compile(Selection.part("soprano")).book(),
            WornPages.sample("cantata", Selection.score()),
            WornPages.sample("chorale.ld", Selection.score()),
            WornPages.sample("minuet.ld", Selection.score()));
    List<TruePage> pages = WornPages.engrave(books, 6, 3508, folder);
    Random random = new Random(7);
    for (double wear : List.of(0.0, 1.0, 1.25)) {
      int systems = 0;
      int right = 0;
      int wrong = 0;
      for (TruePage page : pages) {
        Path file = folder.resolve("worn.jpg");
        ImageIO.write(WornPages.worn(page.image(), wear, random), "jpg", file.toFile());
        try (ScanPages scan = new ScanPages(file)) {
          PageSystems found = scan.systems(0, 0);
          systems += page.systems().size();
          right += page.foundIn(found);
          wrong += found.all().size() - page.foundIn(found);
        }
      }
      System.out.printf(
          Locale.ROOT,
          "manuscript-found at wear %.2f: %d of %d systems on %d pages, and %d wrong ones%n",
          wear,
          right,
          systems,
          pages.size(),
          wrong);
    }
  }

  private static double heap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static boolean report(
      String name, double measured, double against, String unit, double target) {
    System.out.printf(
        Locale.ROOT,
        "manuscript-%s ratio=%.2f target=%.2f (%.1f %s against %.1f)%n",
        name,
        measured / against,
        target,
        measured,
        unit,
        against);
    return measured / against <= target;
  }
}
