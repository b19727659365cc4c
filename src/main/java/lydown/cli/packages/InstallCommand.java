package lydown.cli.packages;

import java.util.ArrayList;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.Packages;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.load.Needs;
import lydown.packages.path.SelfInstall;
import lydown.packages.spec.Lypadfile;
import lydown.packages.spec.PackageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lydown install}. */
@Command(
    description = "Install packages, a version of LilyPond, or this command itself.",
    footer = {
      "  lydown install assert",
      "  lydown install user/repo@0.2.0 --save",
      "  lydown install mypack@dev:~/repo/mypack",
      "  lydown install lilypond@stable",
      "  lydown install self"
    })
public final class InstallCommand extends PackageCommand {
  @Parameters(
      paramLabel = "REFERENCE",
      description =
          "A package, 'lilypond[@VERSION]' or 'self'. With none, what the Lypadfile lists.")
  List<String> references = new ArrayList<>();

  @Option(
      names = {"-s", "--save"},
      description = "Also add the packages to the Lypadfile.")
  boolean save;

  public InstallCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws Failure, PackageException {
    if (references.isEmpty()) {
      return installLypadfile();
    } else if (references.contains("self")) {
      if (references.size() > 1 || save) {
        throw Failure.wrongCall("'install self' takes nothing else");
      }
      return tell(packages.selfInstall().install(SelfInstall.launcher()), "");
    }
    List<String> wanted = new ArrayList<>();
    for (String reference : references) {
      if (save && WantedVersion.inReference(reference).isPresent()) {
        throw Failure.wrongCall(
            "a Lypadfile lists packages; a work pins LilyPond with '- lilypond: VERSION'");
      }
      wanted.add(absolute(reference));
    }
    tell(
        packages.installer().install(wanted, progress),
        "Already installed: " + String.join(", ", references));
    if (save) {
      Lypadfile lypadfile = Lypadfile.findOrNew(console.directory());
      for (String reference : references) {
        lypadfile.add(reference, console.directory());
      }
      console.out().println("Saved in " + console.show(lypadfile.file()));
    }
    return 0;
  }

  private int installLypadfile() throws Failure, PackageException {
    Lypadfile lypadfile =
        Lypadfile.find(console.directory())
            .orElseThrow(
                () ->
                    Failure.wrongCall("there is no Lypadfile here or above; name what to install"));
    return tell(
        packages.installer().installMissing(Needs.ofFolder(console.directory()), progress),
        "Everything in " + console.show(lypadfile.file()) + " is installed");
  }
}
