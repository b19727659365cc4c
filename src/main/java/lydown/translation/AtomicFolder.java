package lydown.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import lydown.text.AtomicFile;

/** Writes several files wholly or not at all: a failure or an interruption undoes what was done. */
final class AtomicFolder {
  private interface Undoing {
    void run() throws IOException;
  }

  private final Deque<Undoing> undoings = new ArrayDeque<>();

  private AtomicFolder() {}

  /** The files are all below the folder. */
  static void write(Path folder, Map<Path, String> files) throws IOException {
    AtomicFolder writing = new AtomicFolder();
    try {
      if (Files.exists(folder)) {
        writing.makeFolder(folder);
        for (Map.Entry<Path, String> file : files.entrySet()) {
          writing.put(file.getKey(), file.getValue());
        }
      } else {
        writing.create(folder, files);
      }
      writing.undoings.clear();
    } finally {
      writing.undo();
    }
  }

  /** A new folder appears in one step, so that not even a crash leaves half of it. */
  private void create(Path folder, Map<Path, String> files) throws IOException {
    Path draft =
        folder.resolveSibling(
            ".lydown-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      makeFolder(draft);
    } catch (AccessDeniedException denied) {
      throw new AccessDeniedException(folder.toString());
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      put(draft.resolve(folder.relativize(file.getKey())), file.getValue());
    }
    Files.move(draft, folder);
  }

  private void put(Path file, String text) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("it was cancelled");
    }
    makeFolder(Objects.requireNonNull(file.getParent()));
    if (Files.exists(file)) {
      byte[] before = Files.readAllBytes(file);
      AtomicFile.write(file, text.getBytes(UTF_8));
      undoings.push(() -> AtomicFile.write(file, before));
    } else {
      AtomicFile.write(file, text.getBytes(UTF_8));
      undoings.push(() -> Files.delete(file));
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    makeFolder(Objects.requireNonNull(folder.toAbsolutePath().getParent()));
    Files.createDirectory(folder);
    undoings.push(() -> Files.delete(folder));
  }

  private void undo() {
    // An interrupted thread cannot write.
    boolean interrupted = Thread.interrupted();
    for (Undoing undoing : undoings) {
      try {
        undoing.run();
      } catch (IOException alsoFailed) {
        // The first failure is the one to report, and the other steps may still succeed.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
