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

class ImportCommandTest {
  private static final Path SONG =
      Path.of("src/test/resources/musicxml/song.musicxml").toAbsolutePath();

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... words) {
    Console console =
        new Console(
            folder,
            InputStream.nullInputStream(),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    return new Cli(console, path -> 0).run(List.of(words));
  }

  @Test
  void makesAWorkThatEngravesAndListsWhatWasLost() throws IOException {
    Files.copy(SONG, folder.resolve("song.musicxml"));
    assertThat(run("import", "song")).isZero();
    assertThat(out.toString()).contains("work.ld", "voice.ld", "piano.ld");
    assertThat(err.toString().lines())
        .containsExactly("warning: left out: jazz slides: Voice, bar 2");
    assertThat(run("compile", "song", "-s", "-o", "song.pdf")).isZero();
    assertThat(err.toString().lines()).hasSize(1);
    assertThat(folder.resolve("song.pdf")).isNotEmptyFile();
  }

  @Test
  void touchesAnotherWorkOnlyByForce() throws IOException {
    Files.writeString(folder.resolve("oboe.ld"), "1c'");
    assertThat(run("import", SONG.toString(), "-o", ".")).isEqualTo(1);
    assertThat(err.toString()).contains("oboe.ld exists already", "--force");
    assertThat(folder.toFile().list()).containsExactly("oboe.ld");
    assertThat(run("import", SONG.toString(), "-o", ".", "--force")).isZero();
    assertThat(folder.resolve("oboe.ld")).hasContent("1c'");
    assertThat(folder.resolve("voice.ld")).isNotEmptyFile();
  }

  @Test
  void aBrokenFileLeavesNothing() throws IOException {
    Files.writeString(folder.resolve("half.xml"), Files.readString(SONG).substring(0, 900));
    assertThat(run("import", "half.xml", "-o", "new/work")).isEqualTo(1);
    assertThat(err.toString()).startsWith("error: half.xml, line ");
    assertThat(folder.toFile().list()).containsExactly("half.xml");
  }

  @Test
  void takesRippleAndIsWhatCompilingMusicXmlPointsTo() throws IOException {
    Files.writeString(folder.resolve("viola.rpl"), "\\relative c' { c4 }");
    assertThat(run("import", "viola.rpl", "-o", "out")).isZero();
    assertThat(folder.resolve("out/viola.ld")).isNotEmptyFile();
    assertThat(run("compile", SONG.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("lydown import");
  }
}
