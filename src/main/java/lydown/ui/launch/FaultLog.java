package lydown.ui.launch;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;

/** Writes unexpected exceptions to {@code faults.log}, and tells the user in one line. */
public record FaultLog(Path folder, Consumer<String> tell)
    implements Thread.UncaughtExceptionHandler {
  private static final long MOST_BYTES = 1024 * 1024;

  @Override
  public synchronized void uncaughtException(Thread thread, Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    Path file = folder.resolve("faults.log");
    String message = "Something went wrong in Lydown Studio; your text is safe. ";
    try {
      Files.createDirectories(folder);
      if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
        Files.move(file, folder.resolve("faults-earlier.log"), REPLACE_EXISTING);
      }
      Files.writeString(
          file, Instant.now() + " on " + thread.getName() + "\n" + trace + "\n", CREATE, APPEND);
      tell.accept(message + "The details are in " + file);
    } catch (IOException unwritable) {
      System.err.print(trace);
      tell.accept(message + fault);
    }
  }
}
