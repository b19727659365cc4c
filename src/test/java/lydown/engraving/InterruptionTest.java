package lydown.engraving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** Starting LilyPond takes seconds, so no interruption may cost more starts than it must. */
@Tag("posix")
class InterruptionTest {
  private static final String ARRIVE = "(close-port (open-output-file \"arrived\"))";
  private static final String ARRIVING_MUSIC =
      """
        \\new StaffGroup <<
          \\new Staff { c'4( \\applyContext #(lambda (_) %s) d') \\repeat unfold 600 { e'8( f') } }
          \\new Staff \\repeat unfold 300 { c'4 d' }
        >>
        """
          .formatted(ARRIVE);

  private final Engraver engraver = new Engraver(1);
  @TempDir Path folder;
  private LilyPond counting;

  @BeforeEach
  void countTheStarts() throws IOException {
    LilyPond real = new Packages(UserFolders.under(folder)).lilyPonds().find().orElseThrow();
    Path program =
        Files.writeString(
            folder.resolve("lilypond"),
            "#!/bin/sh\necho >>\"$0.starts\"\nexec '" + real.program() + "' \"$@\"\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    counting = new LilyPond(program, real.version(), false);
  }

  @AfterEach
  void close() {
    engraver.close();
  }

  @Test
  void aJobCancelledAmidItsMusicLeavesLilyPondFit() throws Exception {
    for (int round = 0; round < 3; round++) {
      CompletableFuture<Engraving> running = engrave(ARRIVING_MUSIC);
      awaitArrival();
      running.cancel(true);
      assertThat(engrave("#(gc) #(gc) { c'4 }").join().files()).hasSize(1);
    }
    assertThat(starts()).isEqualTo(1);
  }

  @Test
  void theLilyPondThatWasWarmedAsAReplacementTakesTheNextJob() throws IOException {
    engraver.warmUp(counting);
    engrave("#(set-cdr! (car major) 7) { c'4 }").join();
    assertThat(engrave("{ c'4 }").join().files()).hasSize(1);
    assertThat(starts()).isEqualTo(2);
  }

  @Test
  void aJobStandsAsideAndThenGoesOn() throws Exception {
    String untilHeldUp =
        """
        (let spin ((last (get-internal-real-time)) (first? #t))
          (when first? %s)
          (let ((now (get-internal-real-time)))
            (when (< (- now last) (* 0.3 internal-time-units-per-second))
              (spin now #f))))
        """;
    CompletableFuture<Engraving> running = engrave("#" + untilHeldUp.formatted(ARRIVE) + "{ c'4 }");
    awaitArrival();
    engraver.standAside();
    assertThat(running.join().diagnostics()).isEmpty();
    assertThat(running.join().files()).hasSize(1);
  }

  private CompletableFuture<Engraving> engrave(String text) {
    LilyPondSource source = new LilyPondSource(text, List.of());
    return engraver.engrave(EngravingJob.of(counting, source, folder, DrawingFormat.PDF));
  }

  private void awaitArrival() throws TimeoutException {
    Path sign = folder.resolve("arrived");
    WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> sign.toFile().delete());
  }

  private int starts() throws IOException {
    return Files.readAllLines(folder.resolve("lilypond.starts")).size();
  }
}
