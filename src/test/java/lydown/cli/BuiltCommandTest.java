package lydown.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static lydown.export.SmallWork.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lydown.export.SmallWork;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("posix")
class BuiltCommandTest {
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";

  @TempDir Path folder;
  @TempDir Path scratch;
  private Path work;

  @BeforeEach
  void writeWork() throws IOException {
    folder = folder.toRealPath();
    work = SmallWork.in(folder);
  }

  @Test
  void inAPipeItPrintsOnlyTheFileAndOpensIt() throws Exception {
    try (Running lydown = Running.inPipe(work, scratch, "-p viola -O", Map.of())) {
      assertThat(lydown.exitCode()).isZero();
      assertThat(lydown.output()).isEqualTo("motet-viola.pdf\n");
      lydown.await("the viewer", () -> !lydown.callsOf("viewer").isEmpty());
      assertThat(lydown.callsOf("viewer"))
          .containsExactly(work.resolve("motet-viola.pdf").toString());
    }
  }

  @Test
  void lilyPondSourceNeedsNoneOfTheHeavyLibraries() throws Exception {
    Path log = scratch.resolve("classes");
    Map<String, String> logging = Map.of("_JAVA_OPTIONS", "-Xlog:class+load:file=" + log);
    try (Running lydown = Running.inPipe(folder, scratch, "compile --ly motet", logging)) {
      assertThat(lydown.exitCode()).isZero();
    }
    assertThat(Files.readAllLines(log))
        .filteredOn(
            line ->
                line.matches(
                    ".*(lydown\\.Main |javafx|pdfbox|jgit|jline|lydown\\.ui|ProcessImpl).*"))
        .singleElement()
        .asString()
        .contains("lydown.Main");
  }

  @Test
  void versionNamesBothPrograms() throws Exception {
    try (Running lydown = Running.inPipe(folder, scratch, "version", Map.of())) {
      assertThat(lydown.exitCode()).isZero();
      assertThat(lydown.output()).matches("lydown \\d+\\.\\d+\\.\\d+\nLilyPond 2\\.\\d+.*\n");
    }
  }

  @Test
  void bashCompletesCommandsFlagsFilesAndParts() throws Exception {
    String session =
        """
        source <("$0" completion)
        try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _lydown; echo "${COMPREPLY[*]}"; }
        try "$0" pro; try "$0" check --js; try "$0" mot; try "$0" -m 2 motet -p viola,so
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", session, Running.LAUNCHER)
            .directory(folder.toFile())
            .start();

    assertThat(bash.inputReader().lines())
        .containsExactly("proof", "--json", "motet", "viola,soprano");
  }

  @Test
  void aTerminalShowsProgressAndCtrlCEndsLilyPondToo() throws Exception {
    Files.writeString(work.resolve("01-intro/viola.ld"), "6c'" + "defgfedc".repeat(3000));
    try (Running lydown = Running.atTerminal(folder, scratch, "motet -s")) {
      lydown.expect("] motet-score.pdf");
      lydown.await("LilyPond", () -> lydown.descendants().stream().anyMatch(this::isEngraving));
      List<ProcessHandle> started = lydown.descendants();

      lydown.type(CTRL_C);

      assertThat(lydown.exitCode()).isEqualTo(130);
      lydown.await("their end", () -> started.stream().noneMatch(this::isEngraving));
      assertThat(lydown.output()).doesNotContain("error");
      assertThat(filesIn(folder)).containsExactly("motet");
    }
  }

  @Test
  void proofCarriesOnAfterAnErrorAndOpensItsPdfOnce() throws Exception {
    Path viola = work.resolve("01-intro/viola.ld");
    try (Running lydown =
        Running.inPipe(viola.getParent(), scratch, "proof -i continuo", Map.of())) {
      lydown.expect("Watching");
      Files.writeString(viola, SmallWork.VIOLA.replace("4fedc", "4fxdc"));
      lydown.expect("viola.ld:4:3: error");

      saveByRenaming(viola, SmallWork.VIOLA.replace("4fedc", "4fddc"));
      lydown.expect("viola, bar 3: motet-proof.pdf");
      assertThat(redPixels(viola.resolveSibling("motet-proof.pdf"))).isPositive();

      saveByRenaming(viola, SmallWork.VIOLA.replace("4fedc", "4fddc").replace("2fe", "2ff"));
      lydown.expect("01-intro, viola, bar 7: motet-proof.pdf");
      lydown.await("the viewer", () -> !lydown.callsOf("viewer").isEmpty());
      assertThat(lydown.callsOf("viewer")).hasSize(1);
    }
  }

  @Test
  void theShellMovesPrintsEditsEngravesAndProofs() throws Exception {
    Path viola = work.resolve("01-intro/viola.ld");
    try (Running shell = Running.atTerminal(work, scratch, "shell")) {
      shell.expect("motet> ");
      assertThat(ask(shell, "ls", "motet> ")).contains("01-intro/", "work.ld");
      assertThat(ask(shell, "viola:2", "motet> ")).contains("which movement?");
      assertThat(ask(shell, "scroe", "motet> ")).contains("did you mean 'score'?");
      assertThat(ask(shell, "cd 9", "motet> ")).contains("the movements are: 01-intro, 02-air");
      ask(shell, "cd 01\t", "01-intro> ");
      assertThat(ask(shell, "pwd", "01-intro> ")).contains(viola.getParent().toString());
      assertThat(ask(shell, "cat vi\t:2-3", "01-intro> "))
          .contains("3  2gg", "4  4fedc")
          .doesNotContain("def", "1d");
      assertThat(ask(shell, "\033OA", "01-intro> ")).contains("3  2gg");

      assertThat(ask(shell, "cat work", "01-intro> ")).contains("- editions:");

      ask(shell, "e viola:5", "01-intro> ");
      assertThat(shell.callsOf("editor")).containsExactly("+6 " + viola);

      ask(shell, "viola:7-", "01-intro> ");
      ask(shell, "midi", "01-intro> ");
      shell.await("the viewer", () -> shell.callsOf("viewer").size() == 2);
      assertThat(work.resolve("motet-excerpt.pdf")).isNotEmptyFile();
      assertThat(work.resolve("motet-01-intro.midi")).isNotEmptyFile();

      Files.writeString(viola, SmallWork.VIOLA.replace("2gg", "2gf"));
      shell.expect("viola, bar 2: motet-proof.pdf");
      shell.type(CTRL_D);
      assertThat(shell.exitCode()).isZero();
    }
  }

  @Test
  void theShellRunsNoProgramThatHappensToBeCalledTest() throws Exception {
    Path program = Files.writeString(folder.resolve("test"), "#!/bin/sh\n: > \"$0.ran\"\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Map<String, String> path = Map.of("PATH", folder + ":" + System.getenv("PATH"));
    try (Running shell = Running.inPipe(work, scratch, "shell", path)) {
      shell.type("exit\n");
      assertThat(shell.exitCode()).isZero();
    }
    assertThat(folder.resolve("test.ran")).doesNotExist();
  }

  private static String ask(Running shell, String line, String prompt) throws IOException {
    shell.type(line + "\r");
    shell.expect("\n");
    return shell.expect(prompt);
  }

  private boolean isEngraving(ProcessHandle process) {
    return process.info().commandLine().filter(line -> line.contains("-dbackend")).isPresent();
  }

  private static void saveByRenaming(Path file, String text) throws IOException {
    Files.move(Files.writeString(file.resolveSibling("draft.tmp"), text), file, ATOMIC_MOVE);
  }

  private static long redPixels(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      BufferedImage page = new PDFRenderer(document).renderImage(0, 2);
      return Arrays.stream(
              page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
          .mapToObj(Color::new)
          .filter(colour -> colour.getRed() > colour.getGreen() + 100)
          .count();
    }
  }
}
