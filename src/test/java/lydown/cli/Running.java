package lydown.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lydown.cli.console.Words;
import lydown.host.OperatingSystem;
import org.testfx.util.WaitForAsyncUtils;

/** The built command as a process. Its viewer and editor only note how they were called. */
final class Running implements AutoCloseable {
  static final String LAUNCHER = Path.of("lydown").toAbsolutePath().toString();

  private static final int PATIENCE_SECONDS = 120;

  private final Path scratch;
  private final Process process;
  private int read;

  private Running(Path folder, Path scratch, List<String> command, Map<String, String> variables)
      throws IOException {
    this.scratch = scratch;
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(variables);
    builder.environment().put("TERM", "xterm");
    builder.environment().put("LYDOWN_HOME", scratch.resolve("home").toString());
    builder.environment().put("LYDOWN_VIEWER", recorder("viewer"));
    builder.environment().put("EDITOR", recorder("editor"));
    process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("output").toFile())
            .start();
  }

  static Running inPipe(Path folder, Path scratch, String arguments, Map<String, String> variables)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(LAUNCHER));
    command.addAll(Words.of(arguments));
    return new Running(folder, scratch, command, variables);
  }

  /** The program {@code script} gives it a real terminal. */
  static Running atTerminal(Path folder, Path scratch, String arguments) throws IOException {
    String line = "stty cols 120 rows 40; exec %s \"$LAUNCHER\" " + arguments;
    // A build that runs in the background hands down an ignored Ctrl-C.
    List<String> command =
        OperatingSystem.current() == OperatingSystem.MAC
            ? List.of("script", "-q", "/dev/null", "sh", "-c", line.formatted(""))
            : List.of("script", "-qefc", line.formatted("env --default-signal=INT"), "/dev/null");
    return new Running(folder, scratch, command, Map.of("LAUNCHER", LAUNCHER, "SHELL", "/bin/sh"));
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits for this text, after whatever was expected before; gives what came in between. */
  String expect(String text) throws IOException {
    await(text, () -> output().indexOf(text, read) >= 0);
    int from = read;
    read = output().indexOf(text, read) + text.length();
    return output().substring(from, read);
  }

  void await(String what, Callable<Boolean> condition) throws IOException {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, condition);
    } catch (TimeoutException never) {
      throw new AssertionError("Waited in vain for " + what + " in:\n" + output(), never);
    }
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(scratch.resolve("output")), UTF_8);
  }

  /** The arguments of each call of the "viewer" or the "editor". */
  List<String> callsOf(String program) throws IOException {
    Path log = scratch.resolve(program + ".log");
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  List<ProcessHandle> descendants() {
    return process.descendants().toList();
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
    return process.exitValue();
  }

  private String recorder(String name) throws IOException {
    Path program =
        Files.writeString(scratch.resolve(name), "#!/bin/sh\necho \"$@\" >> \"$0.log\"\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return program.toString();
  }

  @Override
  public void close() {
    descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
