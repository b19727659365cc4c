package lydown.packages.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;

/**
 * One change to the store. Everything is prepared in a scratch folder beside the store and then
 * renamed into place. Only one runs at a time, across all processes.
 */
public final class Transaction {
  /** A file lock belongs to the whole process, so threads have to take turns before they ask. */
  private static final Semaphore TURN = new Semaphore(1);

  private static final int POLL_MILLIS = 100;

  /** Prepares the change. Nothing is changed unless it returns. */
  public interface Body<T> {
    T prepare(Transaction transaction) throws IOException, PackageException;
  }

  private record Move(Path from, Path to) {}

  private final Path scratch;
  private final List<Move> moves = new ArrayList<>();
  private int names;

  private Transaction(Path scratch) {
    this.scratch = scratch;
  }

  public static <T> T run(Path data, InstallProgress progress, Body<T> body)
      throws PackageException {
    try {
      while (!TURN.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        reportWaiting(progress);
      }
      try {
        return runLocked(data, progress, body);
      } finally {
        TURN.release();
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw PackageException.cancelled();
    } catch (IOException problem) {
      PackageException.stopIfCancelled();
      throw new PackageException(
          "Nothing was changed, because writing to " + data + " failed", problem);
    }
  }

  private static <T> T runLocked(Path data, InstallProgress progress, Body<T> body)
      throws IOException, PackageException, InterruptedException {
    Path scratch = Files.createDirectories(data).resolve("installing");
    try (FileChannel lock =
        FileChannel.open(
            data.resolve("store.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      while (lock.tryLock() == null) {
        reportWaiting(progress);
        Thread.sleep(POLL_MILLIS);
      }
      try {
        // A folder of its own, in case what a killed install left behind cannot be deleted.
        sweep(scratch);
        Transaction transaction =
            new Transaction(Files.createTempDirectory(Files.createDirectories(scratch), ""));
        T result = body.prepare(transaction);
        PackageException.stopIfCancelled();
        transaction.commit();
        return result;
      } finally {
        sweep(scratch);
      }
    }
  }

  /** A path in the scratch folder where nothing is yet. */
  public Path scratchPath() {
    return scratch.resolve(Integer.toString(names++));
  }

  /** Has a prepared folder take this place, whatever is there now. */
  public void put(Path prepared, Path place) {
    if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
      remove(place);
    }
    moves.add(new Move(prepared, place));
  }

  public void remove(Path place) {
    moves.add(new Move(place, scratchPath()));
  }

  private void commit() throws IOException {
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        Files.createDirectories(move.to().getParent());
        Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
        done.push(move);
      }
    } catch (IOException failed) {
      for (Move move : done) {
        Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
      }
      throw failed;
    }
  }

  private static void reportWaiting(InstallProgress progress) {
    progress.report("Waiting for another install to finish", InstallProgress.UNKNOWN);
  }

  /** Deletes a scratch folder as far as it can, following no link. */
  public static void sweep(Path scratch) {
    try (Stream<Path> everything = Files.walk(scratch)) {
      for (Path path : everything.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException | UncheckedIOException ignored) {
      // It is not there, or the next change will try again.
    }
  }
}
