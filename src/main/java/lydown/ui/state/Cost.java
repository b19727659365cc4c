package lydown.ui.state;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/**
 * What a thread has spent.
 *
 * @param megabytes what it has allocated, which unlike the time is no more on a busy computer
 */
record Cost(double millis, double megabytes) {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  static Cost soFar() {
    return new Cost(System.nanoTime() / 1e6, THREADS.getCurrentThreadAllocatedBytes() / 1e6);
  }

  Cost since(Cost start) {
    return new Cost(millis - start.millis, megabytes - start.megabytes);
  }
}
