package lydown.preview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import lydown.engraving.Engraver;
import lydown.engraving.Engraving;
import lydown.engraving.Format;
import lydown.engraving.Job;
import lydown.lilypond.LilyPondSource;
import lydown.packages.lilypond.LilyPond;

/** A text with all else that decides its pages. Two equal orders need only one engraving. */
public record Order(LilyPond lilyPond, Path root, String text) {
  /** Waits for LilyPond; an interrupt stops it. */
  public Print engrave(Engraver engraver, LilyPondSource source) throws InterruptedException {
    Path folder =
        Files.isDirectory(root) ? root : Objects.requireNonNullElse(root.getParent(), root);
    CompletableFuture<Engraving> running =
        engraver.engrave(Job.of(lilyPond, source, folder, Format.PDF).withLinks());
    try {
      return Print.of(running.get());
    } catch (ExecutionException fault) {
      throw new IllegalStateException(fault.getCause());
    } catch (CancellationException closed) {
      throw new InterruptedException("the engraver was closed");
    } finally {
      running.cancel(true);
    }
  }
}
