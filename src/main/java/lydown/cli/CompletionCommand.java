package lydown.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.cli.console.Subcommand;
import lydown.export.ExportFormat;
import lydown.export.WorkNames;
import lydown.text.Resource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print a script that completes commands, flags, parts and movements.",
    footer = "  source <(lydown completion)     put this line in ~/.bashrc")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;
  private final Help help;

  /** The script passes the line so far, and gets what its last word could become. */
  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  CompletionCommand(Console console, Window window) {
    this.console = console;
    this.help = new Help(console, window);
  }

  @Override
  public Integer call() throws Failure {
    if (words.isEmpty()) {
      console.out().print(Resource.text("cli/completion.sh"));
      return 0;
    }
    String typed = words.get(words.size() - 1);
    String listed = typed.substring(0, typed.lastIndexOf(',') + 1);
    candidates(typed).stream()
        .map(candidate -> listed + candidate)
        .filter(candidate -> candidate.startsWith(typed))
        .forEach(console.out()::println);
    return 0;
  }

  private List<String> candidates(String typed) throws Failure {
    Optional<Subcommand> named = Subcommand.named(words.get(0));
    CommandSpec spec = help.parser(named.orElse(Subcommand.COMPILE)).getCommandSpec();
    if (typed.startsWith("-")) {
      return spec.optionsMap().keySet().stream().filter(name -> name.startsWith("--")).toList();
    } else if (words.size() == 1 || words.get(0).equals("help")) {
      return Stream.of(Subcommand.values()).map(Subcommand::word).toList();
    }
    OptionSpec flag = spec.optionsMap().get(words.get(words.size() - 2));
    return switch (flag == null ? "" : flag.paramLabel()) {
      case "FORMAT" -> Stream.of(ExportFormat.values()).map(ExportFormat::extension).toList();
      case "PART" -> names(spec, named).parts();
      case "MOVEMENT" -> names(spec, named).movements();
      case "EDITION" -> names(spec, named).work().editions();
      default -> List.of();
    };
  }

  /** Of the work that the line has named so far, or else of the current folder. */
  private WorkNames names(CommandSpec spec, Optional<Subcommand> named) throws Failure {
    for (int at = named.isPresent() ? 1 : 0; at < words.size() - 1; at++) {
      OptionSpec flag = spec.optionsMap().get(words.get(at));
      if (!words.get(at).startsWith("-")) {
        return Input.read(console, words.get(at)).names();
      } else if (flag != null && flag.arity().min() > 0) {
        at++;
      }
    }
    return Input.read(console, ".").names();
  }
}
