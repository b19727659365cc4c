package lydown.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The resident memory of processes. */
final class Sizes {
  private Sizes() {}

  /** In megabytes, of a process and all that it has started. */
  static LongSummaryStatistics ofDescendants(ProcessHandle process) {
    String ids =
        Stream.concat(Stream.of(process), process.descendants())
            .map(handle -> Long.toString(handle.pid()))
            .collect(Collectors.joining(","));
    try (var sizes = new ProcessBuilder("ps", "-o", "rss=", "-p", ids).start().inputReader()) {
      return sizes
          .lines()
          .mapToLong(kilobytes -> Long.parseLong(kilobytes.strip()) / 1024)
          .summaryStatistics();
    } catch (IOException noPs) {
      throw new UncheckedIOException(noPs);
    }
  }
}
