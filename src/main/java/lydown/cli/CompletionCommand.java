package lydown.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    description = "Print the completion script for bash and zsh.",
    footer = "  source <(lydown completion)     put this line in ~/.bashrc or ~/.zshrc")
record CompletionCommand(Console console, Window window) implements Callable<Integer> {
  @Override
  public Integer call() {
    Help help = new Help(console, window);
    CommandLine all = help.parser(Subcommand.COMPILE).setCommandName("lydown");
    for (Subcommand command : Subcommand.values()) {
      all.addSubcommand(command.word(), help.parser(command).setCommandName(command.word()));
    }
    console.out().print(AutoComplete.bash("lydown", all));
    return 0;
  }
}
