package lydown.ui.packages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lydown.packages.Packages;
import lydown.packages.install.Installer;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.load.LocalCatalogue;
import lydown.packages.remote.Addresses;
import lydown.packages.remote.PackageIndex;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;
import lydown.packages.store.InstalledPackage;

/**
 * What is installed, and what was available when the lists were last fetched.
 *
 * @param chosen the user's choice of LilyPond, if there is one
 * @param inUse the LilyPond that engraves a work that pins none
 */
record Inventory(
    List<Row> packages,
    List<Row> lilyPonds,
    Optional<LilyPond> chosen,
    Optional<LilyPond> inUse,
    boolean hasIndex,
    boolean hasReleases,
    Addresses addresses) {
  static final Inventory UNREAD =
      new Inventory(
          List.of(), List.of(), Optional.empty(), Optional.empty(), true, true, Addresses.DEFAULT);

  /** Reads the disk, and never the network. */
  static Inventory of(Packages packages) {
    Installer installer = packages.installer();
    Optional<List<PackageIndex.Entry>> index = installer.index().cached();
    Optional<List<Version>> releases = installer.releases().cached();
    return new Inventory(
        packageRows(packages.installed(), index.orElse(List.of())),
        lilyPondRows(packages.lilyPonds().all(), releases.orElse(List.of())),
        packages.lilyPonds().chosenDefault(),
        packages.lilyPonds().find(),
        index.isPresent(),
        releases.isPresent(),
        addressesOf(installer));
  }

  String statusOf(Row row) {
    return row.lilyPond().isPresent() && row.lilyPond().equals(inUse)
        ? "In use"
        : row.state().label;
  }

  private static Addresses addressesOf(Installer installer) {
    try {
      return installer.network().addresses();
    } catch (PackageException toldWhenFetching) {
      return Addresses.DEFAULT;
    }
  }

  private static List<Row> packageRows(
      List<InstalledPackage> installed, List<PackageIndex.Entry> index) {
    Map<String, String> summaries = new LinkedHashMap<>();
    index.forEach(entry -> summaries.put(entry.name(), entry.summary()));
    List<Row> rows = new ArrayList<>();
    for (InstalledPackage each : installed) {
      rows.add(
          new Row(
              each.name(),
              each.label(),
              each.isLink() ? Row.State.LINKED : Row.State.INSTALLED,
              each.isLink() ? each.origin() : summaries.getOrDefault(each.name(), each.origin()),
              each.toString()));
    }
    Predicate<String> absent = name -> rows.stream().noneMatch(row -> row.name().equals(name));
    String style = LocalCatalogue.HOUSE_STYLE;
    if (absent.test(style)) {
      rows.add(
          new Row(
              style,
              "",
              Row.State.BUILT_IN,
              "The look of Lydown Studio's scores and parts",
              style));
    }
    summaries.forEach(
        (name, summary) -> {
          if (absent.test(name)) {
            rows.add(new Row(name, "", Row.State.AVAILABLE, summary, name));
          }
        });
    return rows;
  }

  private static List<Row> lilyPondRows(List<LilyPond> here, List<Version> releases) {
    List<Row> rows = new ArrayList<>();
    for (LilyPond each : here) {
      Row.State state =
          each.managed()
              ? Row.State.INSTALLED
              : each.isSupported() ? Row.State.SYSTEM : Row.State.TOO_OLD;
      rows.add(lilyPondRow(each.version(), state, Optional.of(each)));
    }
    releases.stream()
        .filter(
            version ->
                here.stream().noneMatch(each -> each.managed() && each.version().equals(version)))
        .forEach(version -> rows.add(lilyPondRow(version, Row.State.AVAILABLE, Optional.empty())));
    return rows;
  }

  private static Row lilyPondRow(Version version, Row.State state, Optional<LilyPond> program) {
    String detail =
        (WantedVersion.isStable(version) ? "Stable" : "Development version")
            + program
                .filter(each -> !each.managed())
                .map(each -> ", in " + each.program())
                .orElse("");
    return new Row("LilyPond", version.toString(), state, detail, "lilypond@" + version, program);
  }
}
