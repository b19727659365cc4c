package lydown.cli.packages;

import java.util.ArrayList;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.Packages;
import lydown.packages.spec.PackageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lydown uninstall}. */
@Command(
    description = "Remove packages, a version of LilyPond, or what 'install self' added.",
    footer = {
      "  lydown uninstall assert@0.2.0",
      "  lydown uninstall -a assert",
      "  lydown uninstall lilypond@2.24.4"
    })
public final class UninstallCommand extends PackageCommand {
  @Parameters(
      paramLabel = "REFERENCE",
      arity = "1..*",
      description = "A package, 'lilypond@VERSION' or 'self'.")
  List<String> references = new ArrayList<>();

  @Option(
      names = {"-a", "--all"},
      description = "Remove every version that fits.")
  boolean all;

  public UninstallCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws Failure, PackageException {
    for (String reference : references) {
      tell(
          reference.equals("self")
              ? packages.selfInstall().uninstall()
              : packages.installer().uninstall(absolute(reference), all, progress),
          "'install self' has left nothing to remove");
    }
    return 0;
  }
}
