package lydown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaOptionsTest {
  /**
   * The launchers let Java pass over an option that it does not know, and so over a misspelt one.
   */
  @Test
  void javaKnowsEveryOptionOfTheLaunchers() throws Exception {
    List<String> command = new ArrayList<>();
    command.add(ProcessHandle.current().info().command().orElseThrow());
    Files.readAllLines(Path.of("scripts", "java-options")).stream()
        .filter(line -> line.startsWith("-"))
        .forEach(command::add);
    command.remove("-XX:+IgnoreUnrecognizedVMOptions");
    if (!System.getProperty("os.name").equals("Linux")) {
      command.remove("-XX:+UseTransparentHugePages");
    }
    command.add("-version");

    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(java.inputReader().lines().toList())
        .noneMatch(line -> line.contains("Unrecognized"));
    assertThat(java.waitFor()).isZero();
  }
}
