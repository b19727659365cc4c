package lydown.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import lydown.cli.compile.CheckCommand;
import lydown.cli.compile.CompileCommand;
import lydown.cli.console.Console;
import lydown.cli.console.Subcommand;
import lydown.cli.importing.ImportCommand;
import lydown.cli.importing.TranslateCommand;
import lydown.cli.packages.InstallCommand;
import lydown.cli.packages.LilyPondCommand;
import lydown.cli.packages.ListCommand;
import lydown.cli.packages.ResolveCommand;
import lydown.cli.packages.SearchCommand;
import lydown.cli.packages.TestCommand;
import lydown.cli.packages.UninstallCommand;
import lydown.cli.packages.UpdateCommand;
import lydown.cli.packages.UseCommand;
import lydown.cli.proof.ProofCommand;
import lydown.cli.shell.ShellCommand;
import lydown.host.UserFolders;
import lydown.packages.Packages;

/** Makes the commands. A command's class loads only when it is called. */
record CommandFactory(Console console, Window window) {
  Callable<Integer> create(Subcommand subcommand) {
    return switch (subcommand) {
      case OPEN -> new OpenCommand(console, window);
      case COMPILE -> new CompileCommand(console, Optional.empty());
      case CHECK -> new CheckCommand(console);
      case PROOF -> new ProofCommand(console);
      case SHELL -> new ShellCommand(console);
      case NEW -> new NewCommand(console);
      case IMPORT -> new ImportCommand(console);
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
      case CACHE -> new CacheCommand(console);
      case COMPLETION -> new CompletionCommand(console, window);
      case VERSION -> new VersionCommand(console);
    };
  }

  private static Packages packages() {
    return new Packages(UserFolders.current());
  }
}
