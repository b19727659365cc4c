package lydown.packages.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.load.Needs;
import lydown.packages.remote.LilyPondReleases;
import lydown.packages.remote.Network;
import lydown.packages.remote.PackageIndex;
import lydown.packages.resolve.Demand;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import lydown.packages.spec.Requirement;
import lydown.packages.spec.Version;
import lydown.packages.store.InstalledPackage;
import lydown.packages.store.PackageStore;
import lydown.packages.store.Transaction;
import lydown.text.Span;
import lydown.text.Spelling;

/**
 * Changes what is installed, for the window and the command line alike. Each change is all or
 * nothing, may take long, and returns a line for each thing that it did.
 */
public final class Installer {
  private final UserFolders folders;
  private final PackageStore store;
  private final LilyPondLocator lilyPonds;
  private final Network network;

  public Installer(
      UserFolders folders, PackageStore store, LilyPondLocator lilyPonds, Network network) {
    this.folders = folders;
    this.store = store;
    this.lilyPonds = lilyPonds;
    this.network = network;
  }

  public Network network() {
    return network;
  }

  public PackageIndex index() {
    return new PackageIndex(network);
  }

  public LilyPondReleases releases() {
    return new LilyPondReleases(network);
  }

  /** Installs the highest versions that fit, of packages and of {@code lilypond}. */
  public List<String> install(List<String> references, InstallProgress progress)
      throws PackageException {
    List<Demand> roots = new ArrayList<>();
    Set<WantedVersion> programs = new LinkedHashSet<>();
    for (String reference : references) {
      Optional<WantedVersion> program = WantedVersion.inReference(reference);
      if (program.isPresent()) {
        programs.add(program.get());
      } else {
        roots.add(Demand.of(new Requirement(reference, Span.NOWHERE)));
      }
    }
    List<String> changes = new ArrayList<>();
    if (!roots.isEmpty()) {
      changes.addAll(
          change(progress, transaction -> packages(transaction, progress).highest(roots)));
    }
    for (WantedVersion wanted : programs) {
      changes.addAll(change(progress, transaction -> lilyPond(wanted, transaction, progress)));
    }
    return changes;
  }

  /**
   * Installs what a work or file lacks, a pinned LilyPond too. Nothing lacking, nothing fetched.
   */
  public List<String> installMissing(Needs needs, InstallProgress progress)
      throws PackageException {
    return change(
        progress,
        transaction -> {
          List<String> changes = new ArrayList<>(packages(transaction, progress).missing(needs));
          if (needs.lilyPond().isPresent()) {
            WantedVersion pinned = WantedVersion.parse(needs.lilyPond().get().text());
            if (lilyPonds.find(pinned).isEmpty()) {
              changes.addAll(lilyPond(pinned, transaction, progress));
            }
          }
          return changes;
        });
  }

  /** Adds a package's highest version, and brings its branches up to date. Old versions stay. */
  public List<String> update(String name, InstallProgress progress) throws PackageException {
    List<InstalledPackage> versions =
        store.all().stream().filter(each -> each.name().equals(name)).toList();
    if (versions.isEmpty()) {
      throw notInstalled(name);
    }
    List<String> changes = new ArrayList<>();
    for (String reference :
        versions.stream()
            .filter(each -> !each.isLink())
            .map(each -> Version.parse(each.label()).isPresent() ? name : each.toString())
            .distinct()
            .toList()) {
      changes.addAll(install(List.of(reference), progress));
    }
    return changes;
  }

  /** Removes a package or a LilyPond. If several versions fit, it needs {@code all}. */
  public List<String> uninstall(String reference, boolean all, InstallProgress progress)
      throws PackageException {
    PackageReference parsed = PackageReference.parse(reference, Path.of(""));
    Optional<WantedVersion> program = WantedVersion.inReference(reference);
    return change(
        progress,
        transaction -> {
          List<String> removed = new ArrayList<>();
          for (LilyPond each : program.isPresent() ? lilyPonds.all() : List.<LilyPond>of()) {
            if (each.managed() && program.get().allows(each.version())) {
              transaction.remove(lilyPonds.folderOf(each.version()));
              removed.add("lilypond@" + each.version());
            }
          }
          for (InstalledPackage each : store.all()) {
            if (each.name().equals(parsed.name()) && parsed.constraint().allows(each.label())) {
              store.remove(each, transaction);
              removed.add(each.toString());
            }
          }
          if (removed.isEmpty()) {
            throw program.isEmpty()
                ? notInstalled(reference)
                : new PackageException(
                    "No " + reference + " was installed by Lydown Studio, and it removes no other");
          } else if (removed.size() > 1 && !all) {
            throw new PackageException(
                "Several versions are installed ("
                    + String.join(", ", removed)
                    + "); name one, or remove all with -a");
          }
          return removed.stream().map(each -> "Removed " + each).toList();
        });
  }

  private PackageException notInstalled(String reference) {
    List<String> others =
        store.all().stream().flatMap(each -> Stream.of(each.name(), each.toString())).toList();
    return new PackageException(
        reference + " is not installed" + Spelling.suggestion(reference, others));
  }

  private List<String> change(InstallProgress progress, Transaction.Body<List<String>> body)
      throws PackageException {
    return Transaction.run(folders.data(), progress, body);
  }

  private PackageInstall packages(Transaction transaction, InstallProgress progress) {
    return new PackageInstall(store, network, transaction, progress);
  }

  private List<String> lilyPond(
      WantedVersion wanted, Transaction transaction, InstallProgress progress)
      throws IOException, PackageException {
    return new LilyPondInstall(lilyPonds, network, Platform.current())
        .prepare(wanted, transaction, progress);
  }
}
