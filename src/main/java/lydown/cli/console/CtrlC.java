package lydown.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C or a kill interrupts the thread that opened it, and lets that thread end
 * its processes and remove its drafts before the program ends.
 */
public final class CtrlC implements AutoCloseable {
  private static final int SECONDS_TO_TIDY = 10;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;

  public CtrlC() {
    Thread command = Thread.currentThread();
    hook = new Thread(() -> stop(command));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop(Thread command) {
    command.interrupt();
    try {
      closed.await(SECONDS_TO_TIDY, TimeUnit.SECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      // The hook has run, which is why we are closing.
    }
  }
}
