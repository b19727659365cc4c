package lydown.packages.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lydown.packages.load.LocalCatalogue;
import lydown.packages.remote.GitRepository;
import lydown.packages.remote.Network;
import lydown.packages.remote.PackageIndex;
import lydown.packages.resolve.Candidate;
import lydown.packages.resolve.Catalogue;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import lydown.packages.spec.Version;
import lydown.packages.store.InstalledPackage;
import lydown.packages.store.Transaction;
import lydown.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What is installed, and for some packages also what their repositories offer. A repository is
 * asked only if the package is not installed, or once it has been {@linkplain #widen added}.
 */
final class RemoteCatalogue implements Catalogue {
  private record Offer(GitRepository repository, String commit) {}

  private final List<InstalledPackage> installed;
  private final LocalCatalogue local;
  private final Network network;
  private final Transaction transaction;
  private final InstallProgress progress;
  private final Set<String> widened = new HashSet<>();
  private final Set<String> asked = new HashSet<>();
  private final Map<String, List<Candidate>> fetched = new HashMap<>();
  private final Map<Candidate, Offer> offers = new HashMap<>();
  private final Map<Candidate, InstalledPackage> prepared = new HashMap<>();
  private @Nullable List<PackageIndex.Entry> index;

  RemoteCatalogue(
      List<InstalledPackage> installed,
      LocalCatalogue local,
      Network network,
      Transaction transaction,
      InstallProgress progress) {
    this.installed = installed;
    this.local = local;
    this.network = network;
    this.transaction = transaction;
    this.progress = progress;
  }

  /** Has these packages' repositories asked from now on, and tells whether any is new to that. */
  boolean widen(Collection<String> names) {
    return widened.addAll(names);
  }

  boolean widenToAll() {
    return widen(asked);
  }

  /** Its files in the scratch folder, if it is not installed as it is. */
  Optional<InstalledPackage> prepared(Candidate candidate) {
    return Optional.ofNullable(prepared.get(candidate));
  }

  @Override
  public List<Candidate> versions(PackageReference reference) throws PackageException {
    asked.add(reference.name());
    List<Candidate> here = local.versions(reference);
    boolean standsIn = here.stream().anyMatch(each -> each.kind() == Candidate.Kind.STAND_IN);
    if (standsIn || (!here.isEmpty() && !widened.contains(reference.name()))) {
      return here;
    }
    List<Candidate> versions = fetched.get(reference.name());
    if (versions == null) {
      Optional<String> url = urlOf(reference, here);
      versions = url.isEmpty() ? here : merge(reference.name(), url.get(), here);
      fetched.put(reference.name(), versions);
    }
    return versions;
  }

  @Override
  public List<PackageReference> dependencies(Candidate candidate) throws PackageException {
    Offer offer = offers.remove(candidate);
    if (offer != null) {
      Path folder = transaction.scratchPath();
      try {
        offer.repository().unpack(offer.commit(), folder);
      } catch (IOException problem) {
        PackageException.stopIfCancelled();
        throw new PackageException(
            candidate + " could not be unpacked, so nothing was changed", problem);
      }
      local.place(candidate, folder);
      prepared.put(
          candidate,
          new InstalledPackage(
              candidate.name(), candidate.label(), folder, candidate.url(), offer.commit()));
    }
    return local.dependencies(candidate);
  }

  private List<Candidate> merge(String name, String url, List<Candidate> here)
      throws PackageException {
    GitRepository repository = network.fetchRepository(url, "Fetching " + name, progress);
    List<GitRepository.Revision> revisions;
    try {
      revisions = repository.revisions();
    } catch (IOException problem) {
      throw new PackageException(url + " could not be read", problem);
    }
    if (revisions.isEmpty()) {
      throw new PackageException(
          url + " is not a LilyPond package: it has no package.ly at its root");
    }
    boolean numbered = revisions.stream().anyMatch(each -> Version.parse(each.label()).isPresent());
    Map<String, Candidate> versions = new LinkedHashMap<>();
    for (GitRepository.Revision revision : revisions) {
      Optional<InstalledPackage> have =
          installed(name).filter(each -> each.label().equals(revision.label())).findFirst();
      boolean ordinary =
          have.isPresent()
              || Version.parse(revision.label()).isPresent()
              || (revision.isDefaultBranch() && !numbered);
      Candidate version =
          new Candidate(
              name,
              revision.label(),
              have.map(InstalledPackage::url).orElse(url),
              ordinary ? Candidate.Kind.ORDINARY : Candidate.Kind.ONLY_BY_NAME);
      if (have.filter(
              each ->
                  each.isLink()
                      || (here.contains(version) && each.commit().equals(revision.commit())))
          .isEmpty()) {
        offers.put(version, new Offer(repository, revision.commit()));
      }
      if (offers.containsKey(version) || here.contains(version)) {
        versions.put(version.label(), version);
      }
    }
    here.forEach(version -> versions.putIfAbsent(version.label(), version));
    return versions.values().stream()
        .sorted(Comparator.comparing(Candidate::label, Version::byPreference))
        .toList();
  }

  /** One name means one repository: the one that it was installed from, if it is installed. */
  private Optional<String> urlOf(PackageReference reference, List<Candidate> here)
      throws PackageException {
    String name = reference.name();
    Optional<String> known =
        installed(name).filter(each -> !each.isLink()).map(InstalledPackage::url).findFirst();
    if (reference.link().isPresent()) {
      throw new PackageException("There is no package.ly in " + reference.link().get());
    } else if (known.isPresent()
        && reference
            .url()
            .filter(url -> !PackageReference.isSameRepository(url, known.get()))
            .isPresent()) {
      throw new PackageException(
          "A package named "
              + name
              + " is already installed from "
              + known.get()
              + "; remove it first with: lydown uninstall -a "
              + name);
    } else if (reference.url().isPresent() || known.isPresent()) {
      return reference.url().or(() -> known);
    }
    if (index == null) {
      index = new PackageIndex(network).fetch(progress);
    }
    for (PackageIndex.Entry entry : index) {
      if (entry.name().equals(name)) {
        return Optional.of(PackageReference.urlOf(entry.url(), Path.of("")));
      }
    }
    if (here.isEmpty()) {
      throw new PackageException(
          "The index has no package named '"
              + name
              + "'"
              + Spelling.suggestion(name, index.stream().map(PackageIndex.Entry::name).toList()));
    }
    return Optional.empty();
  }

  private Stream<InstalledPackage> installed(String name) {
    return installed.stream().filter(each -> each.name().equals(name));
  }
}
