package lydown.engraving;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.packages.store.Transaction;

/** The temporary folder of one LilyPond process: its scripts, a job's text, and what it makes. */
final class Scratch {
  static final String SCORE = "lydown-score.ly";
  static final String SCRIPT = "script.scm";
  // Ours, and those that the resident Ghostscript holds open.
  private static final Pattern LASTING = Pattern.compile(Pattern.quote(SCRIPT) + "|idle|gs_.*");

  private final Path folder;

  Scratch(List<String> scripts) throws IOException {
    // The real path, since Ghostscript compares paths as text.
    folder = Files.createTempDirectory("lydown-").toRealPath();
    try (var script = Files.newOutputStream(folder.resolve(SCRIPT))) {
      for (String name : scripts) {
        try (InputStream in = Scratch.class.getResourceAsStream("/lydown/engraving/" + name)) {
          Objects.requireNonNull(in, name).transferTo(script);
        }
      }
    }
  }

  Path folder() {
    return folder;
  }

  Path score() {
    return folder.resolve(SCORE);
  }

  /** A text that was never saved may have no folder of its own. */
  Path workingFolder(EngravingJob job) {
    return Files.isDirectory(job.folder()) ? job.folder().toAbsolutePath() : folder;
  }

  /** Puts the job's text in place of whatever the last job left. */
  void prepare(EngravingJob job) throws IOException {
    for (Path file : files()) {
      if (!LASTING.matcher(file.getFileName().toString()).matches()) {
        if (Files.isDirectory(file)) {
          Transaction.sweep(file);
        } else {
          Files.delete(file);
        }
      }
    }
    Files.write(score(), job.source().text().getBytes(StandardCharsets.UTF_8));
  }

  /** The job's files, in the order of the pages. */
  List<byte[]> collect(EngravingJob job) throws IOException {
    List<String> names =
        files().stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith("." + job.format().extension()))
            .filter(name -> name.contains(".cropped.") == job.cropped())
            .sorted(Comparator.comparingInt(String::length).thenComparing(name -> name))
            .toList();
    List<byte[]> contents = new ArrayList<>();
    for (String name : names) {
      contents.add(Files.readAllBytes(folder.resolve(name)));
    }
    return List.copyOf(contents);
  }

  /** LilyPond removes the folder too as it ends, and the system clears what both of us miss. */
  void delete() {
    Transaction.sweep(folder);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (UncheckedIOException unreadable) {
      throw new IOException(unreadable);
    }
  }
}
