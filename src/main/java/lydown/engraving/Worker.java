package lydown.engraving;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import lydown.host.FontFolders;
import org.jspecify.annotations.Nullable;

/** Keeps one resident LilyPond in good health, and does without it if it must. For one thread. */
final class Worker implements AutoCloseable {
  private final Engraver.Priority priority;
  private final FontFolders fonts;
  private final Set<Backend> notResident;
  private volatile @Nullable Resident resident;

  /** The back ends that cannot stay resident are learnt once for all workers. */
  Worker(Engraver.Priority priority, FontFolders fonts, Set<Backend> notResident) {
    this.fonts = fonts;
    this.priority = priority;
    this.notResident = notResident;
  }

  Engraving engrave(Backend backend, EngravingJob job, CompletableFuture<?> wanted)
      throws IOException, InterruptedException {
    Optional<Resident> ready = residentFor(backend);
    if (wanted.isDone()) {
      throw new CancellationException();
    }
    Optional<Engraving> result =
        ready.isPresent() ? ready.get().engrave(job, wanted) : Optional.empty();
    return result.isPresent() ? result.get() : PlainRun.engrave(backend, job, wanted);
  }

  /** Unlike the rest, this is for any thread. */
  void standAside() {
    Resident now = resident;
    if (now != null) {
      now.standAside();
    }
  }

  /** Whether its LilyPond can take such a job at once. */
  boolean isWarm(Backend backend) {
    return resident != null && resident.serves(backend);
  }

  /** Ends a LilyPond that is broken or has grown too large. */
  void retireIfWorn() throws InterruptedException {
    if (resident != null) {
      resident.tidy();
      if (!resident.isUsable()) {
        close();
      }
    }
  }

  private Optional<Resident> residentFor(Backend backend) throws IOException, InterruptedException {
    // Twice, since one failure may be an accident.
    for (int tries = 0; tries < 2 && !notResident.contains(backend); tries++) {
      if (isWarm(backend)) {
        return Optional.ofNullable(resident);
      }
      close();
      Resident started = new Resident(backend, priority, fonts.stamp());
      resident = started;
      if (started.awaitReady()) {
        return Optional.of(started);
      }
    }
    close();
    notResident.add(backend);
    return Optional.empty();
  }

  @Override
  public void close() {
    if (resident != null) {
      resident.close();
      resident = null;
    }
  }
}
