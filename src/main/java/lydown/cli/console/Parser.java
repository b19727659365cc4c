package lydown.cli.console;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Sets up the option parser, so that all commands read flags and print help alike. */
public final class Parser {
  private static final int HELP_WIDTH = 100;

  private Parser() {}

  /** Gives the command its arguments and runs it, unless they ask for its help. */
  public static int call(
      Subcommand subcommand, Callable<Integer> command, Console console, List<String> arguments)
      throws Exception {
    CommandLine parser = of(subcommand, command, console);
    boolean helped = CommandLine.printHelpIfRequested(parser.parseArgs(spelled(parser, arguments)));
    return helped ? 0 : command.call();
  }

  public static CommandLine of(Subcommand subcommand, Object command, Console console) {
    // The parser would otherwise load java.sql and java.time for converters that we never use.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandLine parser =
        new CommandLine(command)
            .setCommandName("lydown " + subcommand.word())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .setOut(console.out())
            .setErr(console.err())
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(console.isTerminal() ? Ansi.AUTO : Ansi.OFF));
    CommandSpec spec = parser.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this.").build());
    }
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(26)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .parameterListHeading("%n")
        .footerHeading(spec.usageMessage().footer().length == 0 ? "" : "%nExamples:%n");
    return parser;
  }

  /** Gives each long flag the command's own spelling, whether it was typed with - or with _. */
  private static String[] spelled(CommandLine parser, List<String> arguments) {
    Map<String, OptionSpec> known = parser.getCommandSpec().optionsMap();
    String[] spelled = arguments.toArray(new String[0]);
    for (int i = 0; i < spelled.length && !spelled[i].equals("--"); i++) {
      String flag = spelled[i].split("=", 2)[0];
      for (String name : known.keySet()) {
        if (flag.startsWith("--") && name.replace('_', '-').equals(flag.replace('_', '-'))) {
          spelled[i] = name + spelled[i].substring(flag.length());
        }
      }
    }
    return spelled;
  }
}
