package lydown.cli.packages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lydown.cli.console.Console;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.load.LocalCatalogue;
import lydown.packages.store.InstalledPackage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lydown list}. */
@Command(
    description = "List the installed packages, or versions of LilyPond.",
    footer = {"  lydown list", "  lydown list lilypond"})
public final class ListCommand extends PackageCommand {
  @Parameters(
      paramLabel = "PATTERN",
      arity = "0..1",
      description = "Part of a name, or 'lilypond'.")
  String pattern = "";

  public ListCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() {
    return pattern.equals("lilypond") ? lilyPonds() : installed();
  }

  private int lilyPonds() {
    Optional<LilyPond> inUse = packages.lilyPonds().find();
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    for (LilyPond each : packages.lilyPonds().all()) {
      rows.add(
          Map.entry(
              each.version().toString(),
              each.program()
                  + (each.managed() ? "" : " (system)")
                  + (each.isSupported() ? "" : " (too old)")
                  + (inUse.equals(Optional.of(each)) ? " (in use)" : "")));
    }
    return table(rows, LilyPondLocator.HOW_TO_GET);
  }

  private int installed() {
    List<InstalledPackage> installed = packages.installed();
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    installed.forEach(each -> rows.add(Map.entry(each.toString(), each.origin())));
    if (installed.stream().noneMatch(each -> each.name().equals(LocalCatalogue.HOUSE_STYLE))) {
      rows.add(Map.entry(LocalCatalogue.HOUSE_STYLE, "built in"));
    }
    rows.removeIf(
        row -> !row.getKey().toLowerCase(Locale.ROOT).contains(pattern.toLowerCase(Locale.ROOT)));
    return table(rows, "No installed package matches '" + pattern + "'");
  }
}
