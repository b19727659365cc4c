package lydown.benchmark;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import lydown.ui.Launcher;
import lydown.ui.state.NextFrame;
import org.fxmisc.richtext.CodeArea;

/**
 * Types into the middle of a long file in the real window, with the compiler and the preview at
 * work. A key's time runs from handing it to the JavaFX thread until its frame has been drawn.
 */
public final class KeystrokeBenchmark {
  private static final double TARGET_MILLISECONDS = 16;
  private static final int LINES = 5000;
  private static final int WARM_UP_KEYS = 100;
  private static final int KEYS = 200;
  private static final int PAUSE_AFTER_BAR = 500;
  private static final String TYPED = "8cdedcded\n";

  private KeystrokeBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    int lines = arguments.length > 0 ? Integer.parseInt(arguments[0]) : LINES;
    Path file = Files.createTempFile("long", ".ld");
    file.toFile().deleteOnExit();
    Files.writeString(
        file, "- part: violino\n1c''\n" + "8(cd)e.f.[gf]4e\\p\n6cdef8gf4e~&\n".repeat(lines / 2));
    new Thread(() -> Launcher.open(Optional.of(file))).start();
    CodeArea area = awaitEditor();
    onFx(
        () -> {
          area.moveTo(lines / 2, 0);
          area.showParagraphAtTop(lines / 2 - 10);
          return area;
        });

    Random pace = new Random(1);
    List<Thread> drawing =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().matches("JavaFX Application.*|QuantumRenderer.*"))
            .toList();
    List<Double> times = new ArrayList<>();
    List<Double> work = new ArrayList<>();
    for (int key = 0; key < WARM_UP_KEYS + KEYS; key++) {
      Thread.sleep((key % TYPED.length() == 0 ? PAUSE_AFTER_BAR : 80) + pace.nextInt(120));
      long before = processorTime(drawing);
      times.add(time(area, TYPED.charAt(key % TYPED.length())));
      work.add((processorTime(drawing) - before) / 1e6);
    }
    List<Double> sorted = times.stream().skip(WARM_UP_KEYS).sorted().toList();
    double median = sorted.get(KEYS / 2);
    System.out.printf(
        Locale.ROOT,
        "keystroke: median %.1f ms (%.1f ms of it work), 95th percentile %.1f ms, in %d lines%n"
            + "keystroke ratio=%.2f target=1.00%n",
        median,
        work.stream().skip(WARM_UP_KEYS).sorted().toList().get(KEYS / 2),
        sorted.get(KEYS * 95 / 100),
        lines,
        median / TARGET_MILLISECONDS);
    System.exit(median < TARGET_MILLISECONDS ? 0 : 1);
  }

  private static long processorTime(List<Thread> threads) {
    return threads.stream()
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }

  static double time(CodeArea area, char key) throws Exception {
    CompletableFuture<Long> drawn = new CompletableFuture<>();
    long start = System.nanoTime();
    Platform.runLater(
        () -> {
          int length = area.getLength();
          area.fireEvent(eventFor(key));
          if (area.getLength() != length + 1) {
            drawn.completeExceptionally(new IllegalStateException("the key was not taken"));
          }
          afterNextFrame(area.getScene(), () -> drawn.complete(System.nanoTime()));
        });
    return (drawn.get(1, TimeUnit.MINUTES) - start) / 1e6;
  }

  private static void afterNextFrame(Scene scene, Runnable then) {
    Runnable queueBehindTheFrame =
        () -> {
          var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(then));
        };
    NextFrame.afterLayout(scene, () -> Platform.runLater(queueBehindTheFrame));
  }

  private static KeyEvent eventFor(char key) {
    return key == '\n'
        ? new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)
        : new KeyEvent(
            KeyEvent.KEY_TYPED,
            String.valueOf(key),
            "",
            KeyCode.UNDEFINED,
            false,
            false,
            false,
            false);
  }

  static CodeArea awaitEditor() throws Exception {
    for (int attempt = 0; attempt < 120; attempt++) {
      Thread.sleep(1000);
      boolean started =
          Thread.getAllStackTraces().keySet().stream()
              .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread"));
      Optional<CodeArea> area = started ? onFx(KeystrokeBenchmark::editor) : Optional.empty();
      if (area.isPresent()) {
        return area.get();
      }
    }
    throw new IllegalStateException("the editor did not appear");
  }

  private static Optional<CodeArea> editor() {
    return Window.getWindows().stream()
        .flatMap(
            window -> window.getScene().getRoot().lookupAll(".source-editor .code-area").stream())
        .map(CodeArea.class::cast)
        .findFirst();
  }

  static <T> T onFx(Supplier<T> step) throws Exception {
    return CompletableFuture.supplyAsync(step, Platform::runLater).get(1, TimeUnit.MINUTES);
  }
}
