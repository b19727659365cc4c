package lydown.cli.shell;

import java.io.Writer;
import org.jline.reader.LineReader;

/** Prints above the shell's prompt. While a command or an editor has the screen, text waits. */
final class Notices extends Writer {
  private final LineReader reader;
  private final StringBuilder waiting = new StringBuilder();
  private boolean held;

  Notices(LineReader reader) {
    this.reader = reader;
  }

  synchronized void hold() {
    held = true;
  }

  synchronized void release() {
    held = false;
    flush();
  }

  @Override
  public synchronized void write(char[] text, int start, int length) {
    waiting.append(text, start, length);
  }

  @Override
  public synchronized void flush() {
    if (!held && !waiting.isEmpty()) {
      reader.printAbove(waiting.toString());
      waiting.setLength(0);
    }
  }

  @Override
  public void close() {
    release();
  }
}
