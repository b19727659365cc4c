package lydown.cli.packages;

import java.util.Optional;
import java.util.stream.Stream;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.load.Setup;
import lydown.packages.spec.PackageException;
import lydown.text.Span;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lydown use}. */
@Command(
    description = "Choose the version of LilyPond, for this shell or as the default.",
    footer = {"  lydown use 2.26", "  lydown use --default stable", "  lydown use system"})
public final class UseCommand extends PackageCommand {
  @Parameters(
      paramLabel = "VERSION",
      description =
          "An installed version: 2.24.4, 2.24, >=2.24, stable, unstable, latest or system.")
  String version = "";

  @Option(
      names = {"-d", "--default"},
      description = "Choose it for all shells and for the window too.")
  boolean byDefault;

  public UseCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws Failure, PackageException {
    LilyPond chosen = choose(version.replaceFirst("^lilypond@?(?=.)", ""));
    if (byDefault) {
      packages.lilyPonds().useByDefault(Optional.of(chosen));
      packages.lilyPonds().followDefaultInThisShell();
    } else {
      packages.lilyPonds().useInThisShell(chosen);
    }
    console.out().println("Using " + chosen + (byDefault ? " by default" : " in this shell"));
    return 0;
  }

  private LilyPond choose(String specifier) throws Failure, PackageException {
    Stream<LilyPond> usable = packages.lilyPonds().all().stream().filter(LilyPond::isSupported);
    if (specifier.equals("system")) {
      return usable
          .filter(each -> !each.managed())
          .findFirst()
          .orElseThrow(() -> Failure.fault("the system has no LilyPond 2.24 or later"));
    }
    WantedVersion wanted = WantedVersion.parse(specifier);
    return usable
        .filter(each -> wanted.allows(each.version()))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.fault(
                    Setup.Unmet.notInstalled(
                            "LilyPond " + specifier, wanted.toString(), Span.NOWHERE)
                        .warning()
                        .message()));
  }
}
