package lydown.cli.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.cli.Cli;
import lydown.cli.console.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslateCommandTest {
  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  private int run(String... words) {
    PrintWriter out = new PrintWriter(said, true);
    return new Cli(new Console(folder, InputStream.nullInputStream(), out, out, false), path -> 0)
        .run(List.of(words));
  }

  @Test
  void writesBesideTheOriginalAndReplacesOnlyByForce() throws IOException {
    Files.writeString(folder.resolve("viola.rpl"), "\\relative c' {\n c4 \\odd d }");
    assertThat(run("translate", "viola.rpl")).isZero();
    assertThat(said.toString()).contains("viola.rpl:2:5: warning: '\\odd'", "viola.ld");

    Files.writeString(folder.resolve("viola.ld"), "edited");
    assertThat(run("translate", ".")).isEqualTo(1);
    assertThat(said.toString()).contains("viola.ld exists already", "--force");
    assertThat(folder.resolve("viola.ld")).hasContent("edited");
    assertThat(folder.resolve("work.ld")).doesNotExist();

    assertThat(run("translate", "--force")).isZero();
    assertThat(folder.resolve("viola.ld")).content().startsWith("4c'd");
  }

  @Test
  void aWorkTranslatedIntoAFolderEngraves() {
    String motet = Path.of("src/test/resources/ripple/motet").toAbsolutePath().toString();
    assertThat(run("translate", motet, "-o", "new/motet")).isZero();
    assertThat(run("compile", "new/motet", "-s", "-o", "pages/")).as(said.toString()).isZero();
    assertThat(folder.resolve("pages/motet-score.pdf")).isNotEmptyFile();
  }

  @Test
  void oneMovementWarnsOfNoOther() throws IOException {
    writeWork();
    assertThat(run("translate", "work/01-air")).isZero();
    assertThat(said.toString()).doesNotContain("02-jig");
  }

  @Test
  void compilingRippleSaysToTranslateIt() throws IOException {
    writeWork();
    for (String path : List.of("work", "work/01-air", "work/01-air/viola.rpl")) {
      said.getBuffer().setLength(0);
      assertThat(run(path, "--ly")).isEqualTo(2);
      assertThat(said.toString()).contains("lydown translate");
    }
    run("translate", "work");
    assertThat(run("work", "--ly")).isZero();
  }

  private void writeWork() throws IOException {
    for (String name : List.of("01-air", "02-jig")) {
      Path movement = Files.createDirectories(folder.resolve("work").resolve(name));
      Files.writeString(movement.resolve("viola.rpl"), "\\relative c' { c1 }");
      Files.writeString(movement.resolve("_movement.yml"), "odd: true\n");
    }
    Files.writeString(folder.resolve("work/_work.yml"), "title: Suite\n");
  }

  @Test
  void theEndingMayBeLeftOff() throws IOException {
    Files.writeString(folder.resolve("viola.rpl"), "\\relative c' { c4 }");
    assertThat(run("translate", "viola")).isZero();
    assertThat(folder.resolve("viola.ld")).isNotEmptyFile();
  }
}
