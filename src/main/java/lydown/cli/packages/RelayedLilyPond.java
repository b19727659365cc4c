package lydown.cli.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import lydown.cli.console.Failure;
import lydown.host.ChildLocale;
import lydown.host.OperatingSystem;
import lydown.packages.CommandLineRuns;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.LilyPondLocator;

/** Runs the chosen LilyPond in a folder, and passes on what it prints. */
record RelayedLilyPond(LilyPond lilyPond, Path directory) {
  static RelayedLilyPond in(Path directory, Packages packages) throws Failure {
    return new RelayedLilyPond(
        packages.lilyPonds().find().orElseThrow(() -> Failure.fault(LilyPondLocator.HOW_TO_GET)),
        directory);
  }

  /** Gives LilyPond's exit code, or 1 without starting it if a package is missing. */
  int run(CommandLineRuns.Run run, PrintWriter out, PrintWriter err)
      throws IOException, InterruptedException {
    if (!run.unmet().isEmpty()) {
      run.unmet().forEach(problem -> err.println(problem.format(directory)));
      return Failure.FAULT;
    }
    List<String> command = new ArrayList<>(List.of(lilyPond.program().toString()));
    command.addAll(run.arguments());
    ProcessBuilder builder = new ProcessBuilder(command);
    ChildLocale.allowAnyFileName(builder.environment(), OperatingSystem.current());
    Process process =
        builder
            .directory(directory.toFile())
            .redirectInput(
                run.arguments().contains("-")
                    ? ProcessBuilder.Redirect.INHERIT
                    : ProcessBuilder.Redirect.PIPE)
            .start();
    // An editor that aborts a run ends only us.
    Thread ender = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(ender);
    try {
      process.getOutputStream().close();
      CompletableFuture<Void> results =
          CompletableFuture.runAsync(
              () -> pass(process.inputReader(UTF_8), out), task -> new Thread(task).start());
      pass(process.errorReader(UTF_8), err);
      results.join();
      return process.waitFor();
    } finally {
      process.destroy();
      forget(ender);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // We are being ended, and the hook has run.
    }
  }

  private static void pass(Reader from, PrintWriter to) {
    try (from) {
      char[] buffer = new char[4096];
      for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
        to.write(buffer, 0, count);
        to.flush();
      }
    } catch (IOException ignored) {
      // LilyPond has been ended, and its exit code says so.
    }
  }
}
