package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times a program from its start to its end. */
final class Stopwatch {
  private Stopwatch() {}

  static double seconds(Path folder, List<String> command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    ProcessBuilder quiet = new ProcessBuilder(command).redirectErrorStream(true);
    quiet.directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    if (quiet.start().waitFor() != 0) {
      throw new IOException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
