package lydown.benchmark;

import java.awt.AWTException;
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
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;

/** The real application as a user meets it: keys go in through the system, and pixels come out. */
final class Sitting implements AutoCloseable {
  static final Rectangle EDITOR = new Rectangle(340, 140, 400, 560);
  static final Rectangle BARS = new Rectangle(840, 166, 500, 110);
  static final Rectangle PAGES = new Rectangle(860, 360, 440, 360);

  private static final String PREFERENCES =
      "version: 1\ntheme: light\nwindow-bounds: 40 40 1320 760\npreview-scope: %s\n";
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  private final Robot robot;
  private final Process process;
  private final long started;

  /** The scope is {@code movement} or {@code work}. */
  Sitting(Path file, String scope) throws IOException, AWTException {
    robot = new Robot();
    Path home =
        Files.createTempDirectory(Files.createDirectories(UserFolders.current().cache()), "home");
    Files.writeString(home.resolve("preferences.yml"), PREFERENCES.formatted(scope));
    ProcessBuilder launch =
        new ProcessBuilder(System.getProperty("lydown.launcher"), "open", file.toString());
    launch.environment().put("LYDOWN_HOME", home.toString());
    started = System.nanoTime();
    process = launch.inheritIO().start();
  }

  /** Milliseconds from the launch until there is ink on paper. */
  double awaitFirstPage() throws InterruptedException {
    await("the first page", 100, () -> hasMusic(PAGES));
    return (System.nanoTime() - started) / 1e6;
  }

  boolean hasMusic(Rectangle area) {
    int[] pixels = pixels(area);
    return count(pixels, rgb -> rgb == 0xffffff) > pixels.length / 2
        && count(pixels, rgb -> rgb < 0x404040) > 100;
  }

  boolean hasRed(Rectangle area) {
    return count(pixels(area), rgb -> (rgb >> 16) - (rgb >> 8 & 0xff) > 60) > 8;
  }

  int[] pixels(Rectangle area) {
    // Looking must be cheap: it takes its processor time from what is being measured.
    return ((DataBufferInt) robot.createScreenCapture(area).getRaster().getDataBuffer()).getData();
  }

  void focusEditor() {
    robot.mouseMove((int) EDITOR.getCenterX(), (int) EDITOR.getCenterY());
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
    long deadline = System.nanoTime() + PATIENCE_NANOS;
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
  long megabytes() throws IOException {
    String ids =
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
            .map(handle -> Long.toString(handle.pid()))
            .collect(Collectors.joining(","));
    try (var sizes = new ProcessBuilder("ps", "-o", "rss=", "-p", ids).start().inputReader()) {
      return sizes.lines().mapToLong(kilobytes -> Long.parseLong(kilobytes.strip())).sum() / 1024;
    }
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
