package lydown.cli;

import java.util.List;
import java.util.stream.Stream;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.Parser;
import lydown.cli.console.Subcommand;
import lydown.text.Spelling;
import picocli.CommandLine;

/** Prints the list of commands, or one command's help. */
final class Help {
  private final Console console;
  private final Window window;

  Help(Console console, Window window) {
    this.console = console;
    this.window = window;
  }

  void print(List<String> topics) throws Failure {
    if (topics.isEmpty()) {
      overview();
      return;
    }
    String word = topics.get(0);
    List<String> words = Stream.of(Subcommand.values()).map(Subcommand::word).toList();
    Subcommand command =
        Subcommand.named(word)
            .orElseThrow(
                () ->
                    Failure.wrongCall(
                        "there is no command '" + word + "'" + Spelling.suggestion(word, words)));
    parser(command).usage(console.out());
  }

  CommandLine parser(Subcommand command) {
    return Parser.of(command, new CommandFactory(console, window).create(command), console);
  }

  private void overview() {
    StringBuilder commands = new StringBuilder();
    for (Subcommand command : Subcommand.values()) {
      String summary = parser(command).getCommandSpec().usageMessage().description()[0];
      commands.append("  %-12s%s\n".formatted(command.word(), summary));
    }
    """
    Usage: lydown [COMMAND] [OPTIONS] [PATH]
    Write music in lydown; get scores, parts and sound.

    Commands:
    %s
    With a PATH or options and no command, lydown compiles. With nothing, it opens the window.
    'lydown COMMAND --help' shows a command's options.

    Examples:
      lydown cantata                   the score and all parts, as PDF
      lydown cantata -p viola -m 2 -O  the viola's second movement, opened when it is ready
      lydown proof cantata             engrave the changed bars on every save
    """
        .formatted(commands)
        .lines()
        .forEach(console.out()::println);
  }
}
