package lydown.packages.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lydown.packages.lilypond.Bytecode;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.lilypond.VersionProbe;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.remote.LilyPondReleases;
import lydown.packages.remote.Network;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;
import lydown.packages.store.Transaction;
import lydown.packages.store.Unpacker;

/** Downloads one official LilyPond into the store. */
final class LilyPondInstall {
  private final LilyPondLocator lilyPonds;
  private final Network network;
  private final Platform platform;

  LilyPondInstall(LilyPondLocator lilyPonds, Network network, Platform platform) {
    this.lilyPonds = lilyPonds;
    this.network = network;
    this.platform = platform;
  }

  /** Says what it installs: nothing, if the highest version that will do is there already. */
  List<String> prepare(WantedVersion wanted, Transaction transaction, InstallProgress progress)
      throws IOException, PackageException {
    platform.check();
    Version version = choose(wanted, progress);
    Path place = lilyPonds.folderOf(version);
    if (lilyPonds.at(lilyPonds.programIn(place.resolve("bin"))).isPresent()) {
      return List.of();
    }
    platform.rosettaNotice(version).ifPresent(progress::warn);
    String suffix = platform.archiveSuffix(version);
    Path archive = transaction.scratchPath();
    network.download(
        network.addresses().archive(version, suffix),
        archive,
        "Downloading LilyPond " + version,
        progress);
    progress.report("Unpacking LilyPond " + version, InstallProgress.UNKNOWN);
    Path unpacked = transaction.scratchPath();
    Unpacker.unpack(archive, platform.system(), unpacked, "lilypond-" + version);
    progress.report("Trying LilyPond " + version, InstallProgress.UNKNOWN);
    Bytecode.mend(unpacked, version);
    prove(lilyPonds.programIn(unpacked.resolve("bin")), version, transaction.scratchPath());
    transaction.put(unpacked, place);
    return List.of("Installed LilyPond " + version);
  }

  private void prove(Path program, Version version, Path folder)
      throws IOException, PackageException {
    if (!VersionProbe.ask(program).equals(Optional.of(version))) {
      PackageException.stopIfCancelled();
      throw new PackageException(
          "The download does not run on this computer as LilyPond "
              + version
              + "; nothing was installed"
              + platform.rosettaNotice(version).map(notice -> ". " + notice).orElse(""));
    }
    Optional<String> fault = TrialEngraving.fault(program, folder, platform.system());
    if (fault.isPresent()) {
      throw new PackageException(
          "LilyPond "
              + version
              + " could not engrave a note ("
              + fault.get()
              + "); nothing was installed");
    }
  }

  private Version choose(WantedVersion wanted, InstallProgress progress) throws PackageException {
    if (wanted.constraint() instanceof Constraint.Exactly exact
        && Files.isDirectory(lilyPonds.folderOf(exact.version()))) {
      return exact.version();
    }
    return new LilyPondReleases(network)
        .fetch(progress).stream()
            .filter(version -> wanted.allows(version))
            .min(Comparator.comparing(version -> !wanted.prefers(version)))
            .orElseThrow(
                () ->
                    new PackageException(
                        "No release from 2.24 on fits "
                            + wanted
                            + "; see them with: lydown search lilypond"));
  }
}
