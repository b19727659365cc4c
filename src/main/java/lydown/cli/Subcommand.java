package lydown.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import lydown.cli.packages.InstallCommand;
import lydown.cli.packages.LilyPondCommand;
import lydown.cli.packages.ListCommand;
import lydown.cli.packages.ResolveCommand;
import lydown.cli.packages.SearchCommand;
import lydown.cli.packages.TestCommand;
import lydown.cli.packages.UninstallCommand;
import lydown.cli.packages.UpdateCommand;
import lydown.cli.packages.UseCommand;
import lydown.cli.ripple.TranslateCommand;
import lydown.host.UserFolders;
import lydown.packages.Packages;

/** The commands, in the order of the help. A command's class loads only when it is called. */
enum Subcommand {
  OPEN,
  COMPILE,
  CHECK,
  PROOF,
  SHELL,
  NEW,
  TRANSLATE,
  INSTALL,
  UNINSTALL,
  LIST,
  SEARCH,
  UPDATE,
  RESOLVE,
  USE,
  TEST,
  LILYPOND,
  COMPLETION,
  VERSION;

  Callable<Integer> create(Console console, Window window) {
    return switch (this) {
      case OPEN -> new OpenCommand(console, window);
      case COMPILE -> new CompileCommand(console, Optional.empty());
      case CHECK -> new CheckCommand(console);
      case PROOF -> new ProofCommand(console);
      case SHELL -> new ShellCommand(console);
      case NEW -> new NewCommand(console);
      case TRANSLATE -> new TranslateCommand(console);
      case INSTALL -> new InstallCommand(console, packages());
      case UNINSTALL -> new UninstallCommand(console, packages());
      case LIST -> new ListCommand(console, packages());
      case SEARCH -> new SearchCommand(console, packages());
      case UPDATE -> new UpdateCommand(console, packages());
      case RESOLVE -> new ResolveCommand(console, packages());
      case USE -> new UseCommand(console, packages());
      case TEST -> new TestCommand(console, packages());
      case LILYPOND -> new LilyPondCommand(console, packages());
      case COMPLETION -> new CompletionCommand(console, window);
      case VERSION -> new VersionCommand(console);
    };
  }

  private static Packages packages() {
    return new Packages(UserFolders.current());
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Subcommand> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }
}
