package lydown.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import lydown.host.UserFolders;

/** Keeps the trace of a fault of ours in a file, where it helps us and frightens nobody. */
final class CrashLog {
  private CrashLog() {}

  /** Returns what to tell the user. */
  static String record(Throwable problem) {
    String message = "this is a fault in lydown itself, not in your music";
    StringWriter trace = new StringWriter();
    problem.printStackTrace(new PrintWriter(trace));
    try {
      Path log = Files.createDirectories(UserFolders.current().cache()).resolve("last-fault.log");
      Files.writeString(log, trace.toString());
      return message + "; the details are in " + log;
    } catch (IOException unwritable) {
      return message + ": " + problem;
    }
  }
}
