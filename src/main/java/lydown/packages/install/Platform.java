package lydown.packages.install;

import java.util.Optional;
import lydown.host.OperatingSystem;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;

/** A kind of computer, and which of LilyPond's official archives runs on it. */
record Platform(OperatingSystem system, String architecture) {
  private static final Version FIRST_FOR_APPLE_SILICON = Version.of(2, 25, 15);

  static Platform current() {
    return new Platform(OperatingSystem.current(), System.getProperty("os.arch", ""));
  }

  void check() throws PackageException {
    if (system == OperatingSystem.LINUX && !architecture.matches("amd64|x86_64")) {
      throw new PackageException(
          "There is no official LilyPond for Linux on "
              + architecture
              + "; install your system's lilypond package");
    }
  }

  /** Macs and Windows on ARM run Intel programs too. */
  String archiveSuffix(Version version) {
    return switch (system) {
      case LINUX -> "linux-x86_64.tar.gz";
      case WINDOWS -> "mingw-x86_64.zip";
      case MAC ->
          isAppleSilicon() && version.isAtLeast(FIRST_FOR_APPLE_SILICON)
              ? "darwin-arm64.tar.gz"
              : "darwin-x86_64.tar.gz";
    };
  }

  /** What to tell the user, if this version runs here only in translation. */
  Optional<String> rosettaNotice(Version version) {
    return isAppleSilicon() && !version.isAtLeast(FIRST_FOR_APPLE_SILICON)
        ? Optional.of(
            "LilyPond "
                + version
                + " is built for Intel Macs only, so it needs Rosetta; install that with: softwareupdate --install-rosetta")
        : Optional.empty();
  }

  private boolean isAppleSilicon() {
    return system == OperatingSystem.MAC && architecture.equals("aarch64");
  }
}
