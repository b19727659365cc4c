package lydown.packages.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import lydown.host.ChildLocale;
import lydown.host.OperatingSystem;
import lydown.packages.spec.PackageException;

/** Proves a new LilyPond by one note, since {@code --version} starts neither Guile nor a font. */
final class TrialEngraving {
  // A first run lists all the computer's fonts, which can take minutes.
  private static final int PATIENCE_MINUTES = 5;
  private static final String STALE_BYTECODE = "newer than compiled";

  private TrialEngraving() {}

  /** What went wrong, if anything did. The folder is made, and left to the caller. */
  static Optional<String> fault(Path program, Path folder, OperatingSystem system)
      throws IOException, PackageException {
    Files.writeString(
        Files.createDirectories(folder).resolve("note.ly"), "\\version \"2.24.0\" { c'4 }");
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(program.toString(), "--loglevel=ERROR", "note.ly");
    ChildLocale.allowAnyFileName(builder.environment(), system);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        return Optional.of("it did not finish");
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw PackageException.cancelled();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String said = new String(Files.readAllBytes(log), UTF_8).strip();
    if (said.contains(STALE_BYTECODE)) {
      return Optional.of("its compiled Scheme is older than its sources");
    }
    return process.exitValue() == 0 && folder.resolve("note.pdf").toFile().length() > 0
        ? Optional.empty()
        : Optional.of(said.lines().reduce("it made no page", (earlier, last) -> last));
  }
}
