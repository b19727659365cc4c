package lydown.packages.install;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.packages.load.Demands;
import lydown.packages.load.LocalCatalogue;
import lydown.packages.load.Needs;
import lydown.packages.remote.Network;
import lydown.packages.resolve.Candidate;
import lydown.packages.resolve.Demand;
import lydown.packages.resolve.Resolution;
import lydown.packages.resolve.Resolver;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.store.InstalledPackage;
import lydown.packages.store.PackageStore;
import lydown.packages.store.Transaction;
import lydown.text.Diagnostic;

/** One install of packages with all that they depend on, within a transaction. */
final class PackageInstall {
  private final PackageStore store;
  private final Transaction transaction;
  private final List<InstalledPackage> installed;
  private final LocalCatalogue local;
  private final RemoteCatalogue catalogue;

  PackageInstall(
      PackageStore store, Network network, Transaction transaction, InstallProgress progress) {
    this.store = store;
    this.transaction = transaction;
    installed = store.all();
    local = new LocalCatalogue(installed);
    catalogue = new RemoteCatalogue(installed, local, network, transaction, progress);
  }

  /** The highest versions that fit, whatever is installed. */
  List<String> highest(List<Demand> roots) throws IOException, PackageException {
    catalogue.widen(roots.stream().map(Demand::name).toList());
    return install(roots, roots);
  }

  /** Only what is missing. */
  List<String> missing(Needs needs) throws IOException, PackageException {
    Demands demands = Demands.of(needs, local);
    if (!demands.malformed().isEmpty()) {
      Diagnostic first = demands.malformed().get(0);
      throw new PackageException(first.span() + ": " + first.message());
    }
    return install(
        demands.roots(),
        demands.roots().stream()
            .filter(root -> !demands.written().contains(root.origin()))
            .toList());
  }

  /** Says what it installs. The links among {@code lasting} are kept in the store. */
  private List<String> install(List<Demand> roots, List<Demand> lasting)
      throws IOException, PackageException {
    roots.forEach(root -> local.follow(root.reference()));
    List<String> changes = new ArrayList<>();
    for (Candidate chosen : resolve(roots)) {
      Optional<InstalledPackage> fresh =
          catalogue.prepared(chosen).or(() -> newLink(chosen, lasting));
      if (fresh.isPresent()) {
        store.add(fresh.get(), transaction);
        changes.add(
            fresh.get().isLink()
                ? "Linked " + chosen + " to " + fresh.get().folder()
                : "Installed " + chosen);
      }
    }
    return changes;
  }

  private Optional<InstalledPackage> newLink(Candidate chosen, List<Demand> lasting) {
    return lasting.stream()
        .filter(root -> root.name().equals(chosen.name()))
        .flatMap(
            root ->
                root
                    .reference()
                    .link()
                    .filter(folder -> local.folderOf(chosen).equals(Optional.of(folder)))
                    .stream())
        .findFirst()
        .map(folder -> new InstalledPackage(chosen.name(), chosen.label(), folder, "", ""))
        .filter(link -> !installed.contains(link));
  }

  /** Asks as few repositories as it can: first the one that failed, and only then all. */
  private List<Candidate> resolve(List<Demand> roots) throws PackageException {
    while (true) {
      Resolution resolution = Resolver.resolve(roots, catalogue);
      if (resolution instanceof Resolution.Solved solved) {
        return solved.chosen();
      }
      Resolution.Failed failed = (Resolution.Failed) resolution;
      if (!catalogue.widen(List.of(failed.demand().name())) && !catalogue.widenToAll()) {
        throw new PackageException("Nothing was installed: " + failed.explanation());
      }
    }
  }
}
