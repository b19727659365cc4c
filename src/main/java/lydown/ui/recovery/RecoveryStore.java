package lydown.ui.recovery;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of snapshots. Each window writes one and holds a lock beside it, which the system
 * frees however the process ends; a snapshot whose lock is free has been left behind.
 */
final class RecoveryStore {
  private static final String ENDING = ".unsaved";

  private final Path folder;
  private final Path own;
  private @Nullable FileChannel lock;
  private long newest;

  RecoveryStore(Path folder) {
    this.folder = folder;
    this.own =
        folder.resolve(System.currentTimeMillis() + "-" + ProcessHandle.current().pid() + ENDING);
  }

  /** Writes the snapshot, or removes the last one; a lower number than before comes too late. */
  synchronized void keep(Optional<Snapshot> snapshot, long number) throws IOException {
    if (number < newest) {
      return;
    }
    newest = number;
    if (snapshot.isEmpty()) {
      Files.deleteIfExists(own);
      return;
    }
    if (lock == null) {
      PosixFileAttributeView access =
          Files.getFileAttributeView(Files.createDirectories(folder), PosixFileAttributeView.class);
      if (access != null) {
        access.setPermissions(PosixFilePermissions.fromString("rwx------"));
      }
      lock = FileChannel.open(lockOf(own), CREATE, WRITE);
      lock.lock();
    }
    snapshot.get().write(own);
  }

  synchronized void release() throws IOException {
    if (lock != null) {
      lock.close();
      Files.deleteIfExists(lockOf(own));
    }
  }

  /** The newest first. */
  List<Path> leftBehind() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(ENDING) && !file.equals(own) && !inUse(file))
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }

  void discard(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(lockOf(file));
  }

  private static boolean inUse(Path file) {
    try (FileChannel channel = FileChannel.open(lockOf(file), WRITE)) {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException heldHere) {
      return true;
    } catch (IOException noLock) {
      return false;
    }
  }

  private static Path lockOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".lock");
  }
}
