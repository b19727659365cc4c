package lydown.packages.lilypond;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.text.AtomicFile;

/**
 * The user's choices of a LilyPond program: the default, and one for each shell. A program cannot
 * change its shell's environment, so a shell's choice is filed under the shell's process.
 */
final class Choices {
  private static final String HEADER = "lydown choice 1\n";

  private final Path defaultFile;
  private final Path shells;

  Choices(UserFolders folders) {
    defaultFile = folders.config().resolve("default-lilypond");
    shells = folders.cache().resolve("shells");
  }

  Optional<Path> byDefault() {
    return read(defaultFile);
  }

  /** The choice of the nearest shell that this process runs under. */
  Optional<Path> inThisShell() {
    return Files.isDirectory(shells)
        ? ancestors().flatMap(shell -> read(fileOf(shell)).stream()).findFirst()
        : Optional.empty();
  }

  void setDefault(Path program) throws IOException {
    write(defaultFile, program);
  }

  void clearDefault() throws IOException {
    Files.deleteIfExists(defaultFile);
  }

  void setForThisShell(Path program) throws IOException {
    // The installed launcher starts a second copy of itself on some systems.
    Optional<String> launcher = ProcessHandle.current().info().command();
    ProcessHandle shell =
        ancestors()
            .filter(ancestor -> !ancestor.info().command().equals(launcher))
            .findFirst()
            .orElseThrow(() -> new IOException("the shell that runs this command is not known"));
    write(fileOf(shell), program);
    forgetClosedShells();
  }

  void clearForThisShell() throws IOException {
    for (Path file : ancestors().map(this::fileOf).toList()) {
      Files.deleteIfExists(file);
    }
  }

  private void forgetClosedShells() throws IOException {
    List<Path> open = ProcessHandle.allProcesses().map(this::fileOf).toList();
    try (Stream<Path> files = Files.list(shells)) {
      for (Path file : files.filter(file -> !open.contains(file)).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static Stream<ProcessHandle> ancestors() {
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            at -> at.flatMap(ProcessHandle::parent))
        .map(Optional::orElseThrow);
  }

  /** Process numbers are used again, so the start time is part of the name. */
  private Path fileOf(ProcessHandle shell) {
    long started = shell.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    return shells.resolve(shell.pid() + "-" + started);
  }

  private static Optional<Path> read(Path file) {
    try {
      return Optional.of(Files.readString(file))
          .filter(text -> text.startsWith(HEADER))
          .map(text -> Path.of(text.substring(HEADER.length())));
    } catch (IOException | InvalidPathException noChoice) {
      return Optional.empty();
    }
  }

  private static void write(Path file, Path program) throws IOException {
    Files.createDirectories(file.getParent());
    AtomicFile.write(file, (HEADER + program).getBytes(UTF_8));
  }
}
