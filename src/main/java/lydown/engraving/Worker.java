package lydown.engraving;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Keeps one resident LilyPond in good health, and does without it if it must. For one thread. */
final class Worker implements AutoCloseable {
  private final Engraver.Priority priority;
  private final Set<Backend> notResident;
  private volatile @Nullable Resident resident;

  /** The back ends that cannot stay resident are learnt once for all workers. */
  Worker(Engraver.Priority priority, Set<Backend> notResident) {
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
    for (int tries = 0; !isWarm(backend) && !notResident.contains(backend); tries++) {
      close();
      if (tries == 2) {
        notResident.add(backend);
      } else {
        resident = new Resident(backend, priority);
        if (!resident.awaitReady()) {
          close();
        }
      }
    }
    return isWarm(backend) ? Optional.ofNullable(resident) : Optional.empty();
  }

  @Override
  public void close() {
    if (resident != null) {
      resident.close();
      resident = null;
    }
  }
}
