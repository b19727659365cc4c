package lydown.benchmark;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;

/** The real application as a user meets it: keys go in through the system, and pixels come out. */
final class Sitting implements AutoCloseable {
  static final Rectangle EDITOR = new Rectangle(340, 140, 400, 560);
  static final Rectangle BARS = new Rectangle(840, 166, 500, 110);
  static final Rectangle PAGES = new Rectangle(860, 345, 470, 420);
  private static final Rectangle WINDOW = new Rectangle(40, 40, 1320, 760);

  private static final String PREFERENCES =
      "version: 1\ntheme: light\nwindow-bounds: 40 40 1320 760\n";
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Robot robot;
  private final Process process;
  private final long started;

  /** The scope is {@code movement} or {@code work}. */
  Sitting(Path file, String scope) throws IOException, AWTException {
    this(
        file,
        Files.createTempDirectory(Files.createDirectories(UserFolders.current().cache()), "home"),
        "preview-scope: " + scope + "\n");
  }

  /** With a home that may have been used before, and more lines for its preferences. */
  Sitting(Path file, Path home, String preferences) throws IOException, AWTException {
    robot = new Robot();
    Files.writeString(
        Files.createDirectories(home).resolve("preferences.yml"), PREFERENCES + preferences);
    ProcessBuilder launch =
        new ProcessBuilder(System.getProperty("lydown.launcher"), "open", file.toString());
    launch.environment().put("LYDOWN_HOME", home.toString());
    started = System.nanoTime();
    process = launch.inheritIO().start();
  }

  /** Ends the benchmark unless the window fits, since the edge of a screen looks like ink. */
  static void requireScreen() {
    Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
    if (!new Rectangle(screen).contains(WINDOW)) {
      System.err.printf(
          "This benchmark needs a screen of at least %.0f by %.0f pixels, and this one has %d by %d."
              + " On Linux, run it without DISPLAY, and it makes a screen of its own.%n",
          WINDOW.getMaxX(), WINDOW.getMaxY(), screen.width, screen.height);
      System.exit(2);
    }
  }

  /** The launcher archives the window's classes soon after a build's first launch. */
  static void awaitClassArchive() throws InterruptedException {
    Path archive =
        Path.of(System.getProperty("lydown.launcher")).resolveSibling("target/window.jsa");
    for (int seconds = 0; seconds < 120 && !Files.exists(archive); seconds++) {
      Thread.sleep(1000);
    }
  }

  /** Milliseconds from the launch until the caret's note is marked on a page. */
  double awaitCaretsPage() throws InterruptedException {
    IntPredicate blue = rgb -> (rgb & 0xff) - (rgb >> 16) > 40;
    // Looking more often would take a processor from the launch.
    await("the caret's page", 100, () -> count(pixels(PAGES), blue) > 8 && hasMusic(PAGES));
    return (System.nanoTime() - started) / 1e6;
  }

  /** Waits until no LilyPond has been at work for some seconds. */
  void awaitIdle() throws InterruptedException {
    long[] used = {-1};
    await(
        "the true layout",
        3000,
        PATIENCE.multipliedBy(10),
        () -> Math.abs(used[0] - (used[0] = lilyPondMillis())) < 50);
  }

  private long lilyPondMillis() {
    return process
        .descendants()
        .flatMap(it -> it.info().totalCpuDuration().stream())
        .mapToLong(Duration::toMillis)
        .sum();
  }

  /** Whether ink has come or gone, other than under the caret's mark. */
  boolean hasOtherInk(Rectangle area, int[] before) {
    int[] now = pixels(area);
    IntPredicate grey = rgb -> (rgb >> 16 & 0xff) == (rgb & 0xff);
    return IntStream.range(0, now.length)
            .filter(at -> Math.abs((now[at] & 0xff) - (before[at] & 0xff)) > 80)
            .filter(at -> grey.test(now[at]) && grey.test(before[at]))
            .count()
        > 5;
  }

  /** Milliseconds from the launch until there is ink on paper. */
  double awaitFirstPage() throws InterruptedException {
    await("the first page", 100, () -> hasMusic(PAGES));
    return (System.nanoTime() - started) / 1e6;
  }

  /** Ink has grey edges, unlike the black screen beside a window that is half drawn. */
  boolean hasMusic(Rectangle area) {
    int[] pixels = pixels(area);
    return count(pixels, rgb -> rgb == 0xffffff) > pixels.length / 2
        && count(pixels, rgb -> rgb < 0x404040) > 100
        && count(pixels, rgb -> rgb > 0x404040 && rgb < 0xc0c0c0) > 20;
  }

  boolean hasRed(Rectangle area) {
    return count(pixels(area), rgb -> (rgb >> 16) - (rgb >> 8 & 0xff) > 60) > 8;
  }

  int[] pixels(Rectangle area) {
    // Looking must be cheap: it takes its processor time from what is being measured.
    return ((DataBufferInt) robot.createScreenCapture(area).getRaster().getDataBuffer()).getData();
  }

  void focusEditor() {
    click((int) EDITOR.getCenterX(), (int) EDITOR.getCenterY());
  }

  /** A click beside the tabs gives the text the focus. */
  void focusWithoutMovingTheCaret() {
    click((int) EDITOR.getMaxX(), EDITOR.y - 23);
  }

  private void click(int x, int y) {
    robot.mouseMove(x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.delay(300);
  }

  /** Puts the caret at the end of that line. */
  void goToLine(int line) {
    int shortcut =
        OperatingSystem.current() == OperatingSystem.MAC ? KeyEvent.VK_META : KeyEvent.VK_CONTROL;
    robot.keyPress(shortcut);
    press(KeyEvent.VK_HOME);
    robot.keyRelease(shortcut);
    for (int at = 1; at < line; at++) {
      press(KeyEvent.VK_DOWN);
      robot.delay(15);
    }
    press(KeyEvent.VK_END);
  }

  void press(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  /** Milliseconds from pressing the key until the screen meets the condition. */
  double time(int key, int lookEveryMillis, BooleanSupplier shown) throws InterruptedException {
    long start = System.nanoTime();
    press(key);
    await("the answer to " + KeyEvent.getKeyText(key), lookEveryMillis, shown);
    return (System.nanoTime() - start) / 1e6;
  }

  void await(String what, int lookEveryMillis, BooleanSupplier condition)
      throws InterruptedException {
    await(what, lookEveryMillis, PATIENCE, condition);
  }

  private void await(String what, int lookEveryMillis, Duration patience, BooleanSupplier condition)
      throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline || !process.isAlive()) {
        throw new IllegalStateException("Waited in vain for " + what + "; see " + screenshot());
      }
      Thread.sleep(lookEveryMillis);
    }
  }

  private Path screenshot() {
    Path file = UserFolders.current().cache().resolve("screen.png");
    Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    try {
      ImageIO.write(robot.createScreenCapture(screen), "png", file.toFile());
      return file;
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** The resident memory of the application, its LilyPonds and their Ghostscripts. */
  long megabytes() {
    return Sizes.ofDescendants(process.toHandle()).getSum();
  }

  private static int count(int[] pixels, IntPredicate test) {
    int found = 0;
    for (int argb : pixels) {
      found += test.test(argb & 0xffffff) ? 1 : 0;
    }
    return found;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
