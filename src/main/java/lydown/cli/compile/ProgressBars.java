package lydown.cli.compile;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A bar for each file under way and one for the whole, redrawn in place at a terminal. */
final class ProgressBars implements AutoCloseable {
  private static final int WIDTH = 24;
  private static final int SWEEP = 4;
  // A line that wrapped could not be erased.
  private static final int LONGEST_LABEL = 44;
  private static final double UNKNOWN = -1;

  private final PrintWriter out;
  private final int total;
  private final Map<String, Double> running = new LinkedHashMap<>();
  private boolean visible;
  private int finished;
  private int linesDrawn;
  private int frame;

  ProgressBars(PrintWriter out, int total, boolean visible) {
    this.out = out;
    this.total = total;
    this.visible = visible;
    if (visible) {
      Thread animation = new Thread(this::animate, "progress");
      animation.setDaemon(true);
      animation.start();
    }
  }

  synchronized void add(String label) {
    running.put(label, UNKNOWN);
    draw();
  }

  synchronized void advance(String label, double done) {
    running.replace(label, done);
  }

  /** Whatever {@code printing} writes stays above the bars. */
  synchronized void finish(String label, Runnable printing) {
    running.remove(label);
    finished++;
    erase();
    printing.run();
    draw();
  }

  private synchronized void animate() {
    try {
      while (visible) {
        TimeUnit.MILLISECONDS.timedWait(this, 100);
        frame++;
        draw();
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }

  private void draw() {
    if (!visible) {
      return;
    }
    StringBuilder lines = new StringBuilder(erasure());
    running.forEach((label, done) -> lines.append(line(done, label)));
    linesDrawn = running.size();
    if (total > 1) {
      lines.append(line((double) finished / total, finished + " of " + total));
      linesDrawn++;
    }
    out.print(lines);
    out.flush();
  }

  private String line(double done, String label) {
    int swing = Math.abs((frame + WIDTH - SWEEP) % (2 * (WIDTH - SWEEP)) - (WIDTH - SWEEP));
    String filled =
        done < 0
            ? " ".repeat(swing) + "=".repeat(SWEEP)
            : "=".repeat((int) (Math.min(1, done) * WIDTH));
    String shown =
        label.length() <= LONGEST_LABEL
            ? label
            : "..." + label.substring(label.length() - LONGEST_LABEL + 3);
    return "["
        + filled
        + " ".repeat(WIDTH - filled.length())
        + "] "
        + shown
        + System.lineSeparator();
  }

  private String erasure() {
    return linesDrawn == 0 ? "" : "\r\033[" + linesDrawn + "A\033[J";
  }

  private void erase() {
    out.print(erasure());
    out.flush();
    linesDrawn = 0;
  }

  @Override
  public synchronized void close() {
    erase();
    visible = false;
  }
}
