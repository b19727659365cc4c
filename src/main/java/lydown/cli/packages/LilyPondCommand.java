package lydown.cli.packages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lydown.cli.Console;
import lydown.cli.Failure;
import lydown.packages.PackageException;
import lydown.packages.Packages;
import lydown.packages.load.PlainRun;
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
    LilyPondProcess lilyPond = LilyPondProcess.in(console.directory(), packages);
    int status = 0;
    for (PlainRun.Run run : new PlainRun(packages, console.directory(), arguments).runs()) {
      status = Math.max(status, lilyPond.run(run, console.out(), console.err()));
    }
    return status;
  }
}
