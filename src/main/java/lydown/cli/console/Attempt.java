package lydown.cli.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.concurrent.Callable;
import lydown.export.ExportException;
import lydown.packages.spec.PackageException;
import lydown.text.FileProblem;
import lydown.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever goes wrong in a command into a line of text and an exit code. */
public record Attempt(Console console) {
  public static final int INTERRUPTED = 130;

  public int run(Callable<Integer> command) {
    try {
      return command.call();
    } catch (Exception | StackOverflowError | OutOfMemoryError | LinkageError problem) {
      return explain(problem);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private int explain(Throwable problem) {
    if (problem instanceof Failure failure) {
      return error(failure.getMessage(), failure.exitCode());
    } else if (problem instanceof ParameterException wrong) {
      error(describe(wrong), Failure.WRONG_CALL);
      console.err().println("See '" + wrong.getCommandLine().getCommandName() + " --help'.");
      return Failure.WRONG_CALL;
    } else if (problem instanceof ExportException wrong) {
      return error(wrong.getMessage(), Failure.WRONG_CALL);
    } else if (problem instanceof PackageException) {
      return error(problem.getMessage(), Failure.FAULT);
    } else if (problem instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explain(unchecked.getCause());
    } else if (problem instanceof IOException file) {
      String name = file instanceof FileSystemException known ? known.getFile() + ": " : "";
      return error(name + FileProblem.describe(file), Failure.FAULT);
    } else if (problem instanceof InterruptedException) {
      return INTERRUPTED;
    } else if (problem instanceof OutOfMemoryError) {
      return error("there is not enough memory for this work", Failure.FAULT);
    }
    return error(CrashLog.record(problem), Failure.FAULT);
  }

  private static String describe(ParameterException wrong) {
    if (!(wrong instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return String.valueOf(wrong.getMessage());
    }
    String word = unmatched.getUnmatched().get(0);
    if (!unmatched.isUnknownOption()) {
      return "'" + word + "' is one argument too many; a list takes commas, as in -p viola,oboe";
    }
    List<String> longFlags =
        wrong.getCommandLine().getCommandSpec().optionsMap().keySet().stream()
            .filter(flag -> flag.startsWith("--"))
            .toList();
    // A flag that was cut short is far from its whole name, and may be near another.
    String meant =
        longFlags.stream().filter(flag -> flag.startsWith(word)).findFirst().orElse(word);
    return "there is no flag '" + word + "'" + Spelling.suggestion(meant, longFlags);
  }

  private int error(@Nullable String message, int exitCode) {
    console.err().println("lydown: error: " + message);
    return exitCode;
  }
}
