package lydown.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.LilyPondLocator;
import picocli.CommandLine.Command;

@Command(description = "Show the versions of lydown and LilyPond.", footer = "  lydown version")
record VersionCommand(Console console) implements Callable<Integer> {
  @Override
  public Integer call() {
    String ours = VersionCommand.class.getPackage().getImplementationVersion();
    console.out().println("lydown " + Objects.requireNonNullElse(ours, "(unpackaged build)"));
    Packages packages = new Packages(UserFolders.current());
    console
        .out()
        .println(
            packages.lilyPonds().find().map(LilyPond::toString).orElse(LilyPondLocator.HOW_TO_GET));
    return 0;
  }
}
