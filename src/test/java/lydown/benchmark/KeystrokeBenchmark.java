package lydown.benchmark;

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
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import lydown.ui.Launcher;
import lydown.ui.state.NextFrame;
import org.fxmisc.richtext.CodeArea;

/**
 * Types into the middle of a file in the real window, with the compiler and the preview at work on
 * each key: first a very long one, then the longest that all the panels follow key by key. A key's
 * time runs from handing it to the JavaFX thread until its frame is on the screen.
 */
public final class KeystrokeBenchmark {
  private static final double MEDIAN_MILLISECONDS = 16;
  private static final double SLOW_MILLISECONDS = 32;
  private static final List<Integer> LINES = List.of(5000, 400);
  private static final int WARM_UP_KEYS = 50;
  private static final int KEYS = 160;
  private static final int PAUSE_AFTER_BAR = 500;
  static final String DRAWING = "JavaFX Application.*|QuantumRenderer.*";
  private static final String COMPILING = "lydown-background|ForkJoinPool.*";
  private static final String TYPED = "8cdedcded\n";

  private KeystrokeBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    List<Integer> sizes = arguments.length > 0 ? List.of(Integer.parseInt(arguments[0])) : LINES;
    Path file = Files.createTempFile("long", ".ld");
    file.toFile().deleteOnExit();
    Files.writeString(file, textOf(2));
    new Thread(() -> Launcher.open(Optional.of(file))).start();
    CodeArea area = awaitEditor();
    Verdicts verdicts = new Verdicts();
    for (int lines : sizes) {
      type(area, lines, verdicts);
    }
    verdicts.exit();
  }

  private static String textOf(int lines) {
    return "- part: violino\n1c''\n" + "8(cd)e.f.[gf]4e\\p\n6cdef8gf4e~&\n".repeat(lines / 2);
  }

  private static void type(CodeArea area, int lines, Verdicts verdicts) throws Exception {
    // The LilyPonds start meanwhile.
    Thread.sleep(5000);
    onFx(
        () -> {
          area.replaceText(textOf(lines));
          area.moveTo(lines / 2, 0);
          area.showParagraphAtTop(lines / 2 - 10);
          return area;
        });

    Random pace = new Random(1);
    List<Double> times = new ArrayList<>();
    long drawing = processorTime(DRAWING);
    long compiling = processorTime(COMPILING);
    for (int key = 0; key < WARM_UP_KEYS + KEYS; key++) {
      Thread.sleep((key % TYPED.length() == 0 ? PAUSE_AFTER_BAR : 80) + pace.nextInt(120));
      times.add(time(area, TYPED.charAt(key % TYPED.length())));
    }
    List<Double> sorted = times.stream().skip(WARM_UP_KEYS).sorted().toList();
    double median = sorted.get(KEYS / 2);
    double slow = sorted.get(KEYS * 95 / 100);
    System.out.printf(
        Locale.ROOT,
        "%d lines: median %.1f ms, 19 keys in 20 under %.1f ms; processor time for each key:"
            + " %.1f ms in the window, %.1f ms in the compiler and the preview%n",
        lines,
        median,
        slow,
        (processorTime(DRAWING) - drawing) / 1e6 / times.size(),
        (processorTime(COMPILING) - compiling) / 1e6 / times.size());
    verdicts.judge("keystroke-" + lines, median / MEDIAN_MILLISECONDS, 1);
    verdicts.judge("slow-keystroke-" + lines, slow / SLOW_MILLISECONDS, 1);
  }

  static long processorTime(String names) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches(names))
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }

  static double time(CodeArea area, char key) throws Exception {
    CompletableFuture<Long> drawn = new CompletableFuture<>();
    long start = System.nanoTime();
    Platform.runLater(
        () -> {
          NextFrame.afterDrawing(() -> drawn.complete(System.nanoTime()));
          int length = area.getLength();
          area.fireEvent(eventFor(key));
          if (area.getLength() != length + 1) {
            drawn.completeExceptionally(new IllegalStateException("the key was not taken"));
          }
        });
    return (drawn.get(1, TimeUnit.MINUTES) - start) / 1e6;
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
