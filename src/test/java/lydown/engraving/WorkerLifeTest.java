package lydown.engraving;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.util.WaitForAsyncUtils;

class WorkerLifeTest {
  @TempDir Path folder;

  /** An application whose LilyPond is stuck in a loop. */
  static final class Stuck {
    public static void main(String[] arguments) {
      Path folder = Path.of(arguments[0]);
      Engraver engraver = new Engraver(1);
      engraver.engrave(job(lilyPond(folder), "{ c'4 }", folder)).join();
      String loop = "#(close-port (open-output-file \"looping\")) #(let loop () (loop))";
      engraver.engrave(job(lilyPond(folder), loop, folder)).join();
    }
  }

  private static LilyPond lilyPond(Path home) {
    return new Packages(UserFolders.under(home)).lilyPonds().find().orElseThrow();
  }

  private static EngravingJob job(LilyPond lilyPond, String text, Path folder) {
    return EngravingJob.of(
        lilyPond, new LilyPondSource(text, List.of()), folder, DrawingFormat.PDF);
  }

  @Test
  void nothingOutlivesAKilledApplication() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Process application =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Stuck.class.getName(),
                folder.toString())
            .start();
    try {
      WaitForAsyncUtils.waitFor(
          90, TimeUnit.SECONDS, () -> Files.exists(folder.resolve("looping")));
      List<ProcessHandle> workers = application.descendants().toList();
      assertThat(workers).isNotEmpty();
      application.destroyForcibly();
      // An ended process that nobody has collected yet has no command.
      WaitForAsyncUtils.waitFor(
          30,
          TimeUnit.SECONDS,
          () -> workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
      assertThat(temporary).isEmptyDirectory();
    } finally {
      application.destroyForcibly();
    }
  }

  @Test
  @Tag("posix")
  void aLilyPondThatCannotStayResidentIsRunAfreshAndThatIsSaid() throws IOException {
    LilyPond real = lilyPond(folder);
    Path awkward =
        Files.writeString(
            folder.resolve("lilypond"),
            "#!/bin/sh\ncase \"$*\" in *'(serve '*) exit 1;; esac\nexec '"
                + real.program()
                + "' \"$@\"\n");
    assertThat(awkward.toFile().setExecutable(true)).isTrue();
    try (Engraver engraver = new Engraver(1)) {
      EngravingJob job = job(new LilyPond(awkward, real.version(), false), "{ c'4 d') }", folder);
      Engraving result = engraver.engrave(job).join();
      assertThat(result.diagnostics()).singleElement().asString().contains("cannot end slur");
      assertThat(result.files()).hasSize(1);
      assertThat(engraver.fallbackNotice()).get().asString().contains("starts afresh");
    }
  }

  @Test
  @Tag("posix")
  void aFolderThatLilyPondCannotEnterIsNamed() throws IOException {
    LilyPond real = lilyPond(folder);
    Path inAscii =
        Files.writeString(
            folder.resolve("lilypond"),
            "#!/bin/sh\nLC_ALL=C exec '" + real.program() + "' \"$@\"\n");
    assertThat(inAscii.toFile().setExecutable(true)).isTrue();
    Path work = Files.createDirectory(folder.resolve("Höchster"));
    try (Engraver engraver = new Engraver(1)) {
      EngravingJob job = job(new LilyPond(inAscii, real.version(), false), "{ c'4 }", work);
      assertThat(engraver.engrave(job).join().diagnostics())
          .singleElement()
          .asString()
          .contains("cannot enter the folder");
    }
  }

  @ParameterizedTest
  @CsvSource({"LOW, 0, true", "LOW, 500, false", "NORMAL, 500, true", "NORMAL, 900, false"})
  void aLilyPondThatHasGrownTooLargeIsReplaced(
      Engraver.Priority priority, int megabytes, boolean kept) {
    String name = "#(ly:warning \"process ~a\" (getpid))";
    String grow =
        "#(use-modules (rnrs bytevectors)) #(define ballast (make-bytevector (* %d 1024 1024) 1))"
            .formatted(megabytes);
    try (Engraver engraver = new Engraver(1, priority)) {
      Engraving first = engraver.engrave(job(lilyPond(folder), name + grow, folder)).join();
      Engraving second = engraver.engrave(job(lilyPond(folder), name, folder)).join();

      assertThat(first.diagnostics()).singleElement().asString().contains("process");
      assertThat(second.diagnostics().get(0).message().equals(first.diagnostics().get(0).message()))
          .isEqualTo(kept);
    }
  }

  @Test
  void anExportStartsNoMoreLilyPondsThanTheMemoryHolds() {
    assertThat(Stream.of(1L, 4L, 8L, 16L).map(gigabytes -> Memory.roomIn(gigabytes << 30)))
        .containsExactly(1, 2, 5, 10);
    assertThat(Engraver.sizeFor(1)).isEqualTo(1);
    assertThat(Engraver.sizeFor(1_000_000)).isBetween(1, 10_000);
  }

  @Test
  void jobsCancelledAtAnyMomentLeaveNoTrace() throws IOException {
    EngravingJob small = job(lilyPond(folder), "{ c'4( d') e'2 }", folder).withLinks();
    EngravingJob large =
        job(small.lilyPond(), "\\repeat unfold 12 { c'8( d') e'4 f'2 }", folder).withLinks();
    Random random = new Random(4);
    try (Engraver engraver = new Engraver(1)) {
      int[] first = pixelsOf(engraver.engrave(small).join());
      for (int round = 0; round < 15; round++) {
        CompletableFuture<Engraving> superseded =
            engraver.engrave(large).orTimeout(random.nextInt(200), TimeUnit.MILLISECONDS);
        Engraving result = engraver.engrave(small).join();
        assertThat(superseded).isDone();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(Arrays.mismatch(pixelsOf(result), first))
            .as("first different pixel")
            .isEqualTo(-1);
      }
    }
  }

  private static int[] pixelsOf(Engraving engraving) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(engraving.files().get(0))) {
      BufferedImage page = new PDFRenderer(pdf).renderImage(0);
      return page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
    }
  }
}
