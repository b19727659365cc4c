package lydown.cli.packages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.cli.console.Console;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;
import lydown.packages.store.InstalledPackage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lydown search}. */
@Command(
    description = "Search the package index, or list the releases of LilyPond.",
    footer = {"  lydown search font", "  lydown search lilypond"})
public final class SearchCommand extends PackageCommand {
  @Parameters(
      paramLabel = "PATTERN",
      arity = "0..1",
      description = "Part of a name, description or author; or 'lilypond[@VERSION]'.")
  String pattern = "";

  public SearchCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws PackageException {
    Optional<WantedVersion> wanted = WantedVersion.inReference(pattern);
    return wanted.isPresent() ? releases(wanted.get()) : index();
  }

  private int releases(WantedVersion wanted) throws PackageException {
    List<Version> here = packages.lilyPonds().all().stream().map(LilyPond::version).toList();
    return table(
        packages.installer().releases().fetch(progress).stream()
            .filter(wanted::allows)
            .map(
                version ->
                    Map.entry(
                        version.toString(),
                        (WantedVersion.isStable(version) ? "stable" : "unstable")
                            + (here.contains(version) ? " (installed)" : "")))
            .toList(),
        "No release fits " + wanted);
  }

  private int index() throws PackageException {
    List<String> here = packages.installed().stream().map(InstalledPackage::name).toList();
    return table(
        packages.installer().index().fetch(progress).stream()
            .filter(entry -> entry.matches(pattern))
            .map(
                entry ->
                    Map.entry(
                        entry.name(),
                        entry.summary() + (here.contains(entry.name()) ? " (installed)" : "")))
            .toList(),
        "No package in the index matches '" + pattern + "'");
  }
}
