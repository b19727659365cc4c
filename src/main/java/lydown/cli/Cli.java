package lydown.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lydown.cli.console.Attempt;
import lydown.cli.console.Console;
import lydown.cli.console.Parser;
import lydown.cli.console.Subcommand;
import lydown.cli.packages.LilyPondCommand;

/** Finds the command that the arguments name, and runs it. */
public final class Cli {
  private final Console console;
  private final Window window;

  public Cli(Console console, Window window) {
    this.console = console;
    this.window = window;
  }

  public int run(List<String> arguments) {
    return new Attempt(console).run(() -> dispatch(arguments));
  }

  private int dispatch(List<String> arguments) throws Exception {
    if (arguments.isEmpty() || arguments.equals(List.of("open"))) {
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
    Callable<Integer> command = new CommandFactory(console, window).create(subcommand);
    // Opening the window should not wait for the option parser.
    if (command instanceof OpenCommand open
        && arguments.size() == 1
        && !arguments.get(0).startsWith("-")) {
      open.typed = arguments.get(0);
      return open.call();
    }
    if (command instanceof LilyPondCommand lilyPond) {
      return lilyPond.with(arguments).call();
    }
    return Parser.call(subcommand, command, console, arguments);
  }
}
