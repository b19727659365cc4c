package lydown.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import lydown.text.Diagnostic;

/**
 * Where a command runs. Results go to {@code out}; messages go to {@code err}.
 *
 * @param directory absolute; relative paths start here
 * @param isTerminal whether a person is watching, rather than a pipe or a file
 */
public record Console(
    Path directory, InputStream in, PrintWriter out, PrintWriter err, boolean isTerminal) {

  public static Console system() {
    return new Console(
        Path.of("").toAbsolutePath(),
        System.in,
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        Optional.ofNullable(System.console()).filter(Console::isScreen).isPresent());
  }

  /** From Java 22 on, a pipe may have a console too. */
  private static boolean isScreen(java.io.Console console) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  public Console in(Path otherDirectory) {
    return new Console(otherDirectory, in, out, err, isTerminal);
  }

  /** The absolute path that the user means. */
  public Path resolve(String typed) throws Failure {
    try {
      return directory.resolve(typed).normalize();
    } catch (InvalidPathException malformed) {
      throw Failure.wrongCall("'" + typed + "' is not a possible file name");
    }
  }

  /** The path as short as the user could type it. */
  public String show(Path path) {
    if (path.equals(directory)) {
      return ".";
    }
    return (path.startsWith(directory) ? directory.relativize(path) : path).toString();
  }

  public void report(Diagnostic diagnostic) {
    err.println(diagnostic.format(directory));
  }
}
