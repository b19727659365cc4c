package lydown.packages.lilypond;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.packages.spec.Version;

/** Asks a program whether it is LilyPond, and which. */
public final class VersionProbe {
  private static final Pattern ANSWER = Pattern.compile("LilyPond (\\d+\\.\\d+\\.\\d+)");
  private static final int PATIENCE_SECONDS = 30;

  private VersionProbe() {}

  public static Optional<Version> ask(Path program) {
    try {
      Process process =
          new ProcessBuilder(program.toString(), "--version").redirectErrorStream(true).start();
      try (InputStream output = process.getInputStream()) {
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
          return Optional.empty();
        }
        Matcher answer = ANSWER.matcher(new String(output.readNBytes(output.available()), UTF_8));
        return answer.find() ? Version.parse(answer.group(1)) : Optional.empty();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException cannotRun) {
      return Optional.empty();
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
