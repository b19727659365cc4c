package lydown.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lydown.export.ExportException;
import lydown.packages.PackageException;
import lydown.text.FileProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns whatever goes wrong into a line of text and an exit code. */
public final class Cli {
  private static final int INTERRUPTED = 130;

  private final Console console;
  private final Window window;

  public Cli(Console console, Window window) {
    this.console = console;
    this.window = window;
  }

  public int run(List<String> arguments) {
    try {
      return dispatch(arguments);
    } catch (Exception | StackOverflowError | OutOfMemoryError | LinkageError problem) {
      return explain(problem);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private int dispatch(List<String> arguments) throws Exception {
    if (arguments.isEmpty()) {
      return new OpenCommand(console, window).call();
    }
    String first = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    if (List.of("help", "--help", "-h").contains(first)) {
      new Help(console, window).print(rest);
      return 0;
    }
    Optional<Subcommand> named = Subcommand.named(first.equals("--version") ? "version" : first);
    return named.isPresent() ? execute(named.get(), rest) : execute(Subcommand.COMPILE, arguments);
  }

  private int execute(Subcommand subcommand, List<String> arguments) throws Exception {
    Callable<Integer> command = subcommand.create(console, window);
    // Opening the window should not wait for the option parser.
    if (command instanceof OpenCommand open && arguments.stream().noneMatch(Cli::isFlag)) {
      open.typed.addAll(arguments);
      return open.call();
    }
    CommandLine parser = Parser.of(subcommand, command, console);
    if (CommandLine.printHelpIfRequested(parser.parseArgs(Parser.spelled(parser, arguments)))) {
      return 0;
    }
    return command.call();
  }

  private static boolean isFlag(String argument) {
    return argument.startsWith("-");
  }

  private int explain(Throwable problem) {
    if (problem instanceof Failure failure) {
      return error(failure.getMessage(), failure.exitCode());
    } else if (problem instanceof ParameterException wrong) {
      error(wrong.getMessage(), Failure.WRONG_CALL);
      UnmatchedArgumentException.printSuggestions(wrong, console.err());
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

  private int error(@Nullable String message, int exitCode) {
    console.err().println("lydown: error: " + message);
    return exitCode;
  }
}
