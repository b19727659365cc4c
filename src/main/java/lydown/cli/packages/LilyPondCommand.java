package lydown.cli.packages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.CommandLineRuns;
import lydown.packages.Packages;
import lydown.packages.spec.PackageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lydown lilypond}, whose arguments are LilyPond's and bypass our option parser. */
@Command(
    description = "Run LilyPond on a plain .ly file, with its packages loaded.",
    footer = {"  lydown lilypond score.ly", "  lydown lilypond --png -o pictures/score score.ly"})
public final class LilyPondCommand extends PackageCommand {
  @Parameters(paramLabel = "ARGUMENT", description = "LilyPond's own options, and the files.")
  List<String> arguments = new ArrayList<>();

  public LilyPondCommand(Console console, Packages packages) {
    super(console, packages);
  }

  public LilyPondCommand with(List<String> unparsed) {
    arguments = unparsed;
    return this;
  }

  @Override
  public Integer call() throws Failure, PackageException, IOException, InterruptedException {
    RelayedLilyPond lilyPond = RelayedLilyPond.in(console.directory(), packages);
    int status = 0;
    for (CommandLineRuns.Run run :
        new CommandLineRuns(packages, console.directory(), arguments).runs()) {
      status = Math.max(status, lilyPond.run(run, console.out(), console.err()));
    }
    return status;
  }
}
