package lydown.packages.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.packages.resolve.Candidate;
import lydown.packages.resolve.Catalogue;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import lydown.packages.spec.Requirement;
import lydown.packages.store.InstalledPackage;
import lydown.packages.store.PackageStore;

/** The packages that can be had without the network, as they are at one moment. */
public final class LocalCatalogue implements Catalogue {
  public static final String HOUSE_STYLE = "house-style";
  public static final Candidate BUILT_IN_STYLE =
      new Candidate(HOUSE_STYLE, "built-in", "", Candidate.Kind.STAND_IN);

  private final List<InstalledPackage> installed;
  private final Map<String, Candidate> linked = new HashMap<>();
  private final Map<Candidate, Path> folders = new HashMap<>();
  private final Map<Candidate, List<Requirement>> requirements = new HashMap<>();

  public LocalCatalogue(List<InstalledPackage> installed) {
    this.installed = installed;
  }

  /** If the reference names a folder, that folder is the package from now on, installed or not. */
  public void follow(PackageReference reference) {
    reference
        .link()
        .filter(folder -> !linked.containsKey(reference.name()) && isPackage(folder))
        .ifPresent(
            folder -> {
              Candidate link =
                  new Candidate(
                      reference.name(),
                      reference.constraint().toString().substring(1),
                      "",
                      Candidate.Kind.STAND_IN);
              linked.put(link.name(), link);
              folders.put(link, folder);
            });
  }

  @Override
  public List<Candidate> versions(PackageReference reference) {
    Candidate link = linked.get(reference.name());
    if (link != null) {
      return List.of(link);
    }
    List<Candidate> versions = new ArrayList<>();
    for (InstalledPackage each : installed) {
      if (each.name().equals(reference.name()) && isPackage(each.folder())) {
        Candidate version =
            new Candidate(each.name(), each.label(), each.url(), Candidate.Kind.ORDINARY);
        folders.putIfAbsent(version, each.folder());
        versions.add(version);
      }
    }
    return versions.isEmpty() && reference.name().equals(HOUSE_STYLE) && reference.url().isEmpty()
        ? List.of(BUILT_IN_STYLE)
        : versions;
  }

  @Override
  public List<PackageReference> dependencies(Candidate candidate) throws PackageException {
    List<PackageReference> references = new ArrayList<>();
    for (Requirement requirement : requirementsOf(candidate)) {
      try {
        references.add(requirement.reference());
      } catch (PackageException malformed) {
        throw new PackageException(
            "in the package " + candidate + ", " + malformed.getMessage(), malformed);
      }
    }
    references.forEach(this::follow);
    return references;
  }

  /** Says where the files of a version are that is not installed yet. */
  public void place(Candidate candidate, Path folder) {
    folders.put(candidate, folder);
    requirements.remove(candidate);
  }

  /** Empty for the built-in style. */
  public Optional<Path> folderOf(Candidate candidate) {
    return Optional.ofNullable(folders.get(candidate));
  }

  List<Requirement> requirementsOf(Candidate candidate) {
    return requirements.computeIfAbsent(
        candidate,
        unread ->
            folderOf(unread)
                .map(CodeScan::ofPackage)
                .map(CodeScan::requirements)
                .orElse(List.of()));
  }

  public static boolean isPackage(Path folder) {
    return Files.isRegularFile(folder.resolve(PackageStore.ENTRY_FILE));
  }
}
