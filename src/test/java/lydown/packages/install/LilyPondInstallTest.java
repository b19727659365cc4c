package lydown.packages.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lydown.host.OperatingSystem;
import lydown.packages.InPackageWorld;
import lydown.packages.PackageWorld;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.lilypond.SystemPlaces;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.remote.Addresses;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;
import lydown.packages.store.Transaction;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("posix")
class LilyPondInstallTest extends InPackageWorld {
  private static final String FILE = "/files/2.26.0";
  private static final FileTime LONG_AGO = FileTime.from(1_700_000_000, TimeUnit.SECONDS);

  @BeforeEach
  void release() throws IOException {
    world.release(
        "v2.27.1", "v2.26.0", "release/2.22.2-1", "v2.25.3", "v2.24.4", "v2.23.9", "v2.24.0");
  }

  @ParameterizedTest
  @CsvSource({
    "lilypond, 2.26.0", "lilypond@stable, 2.26.0", "lilypond@unstable, 2.27.1",
        "lilypond@latest, 2.27.1",
    "lilypond@2.24.0, 2.24.0", "lilypond@2.25, 2.25.3", "lilypond>=2.24, 2.26.0",
        "lilypond~>2.24.1, 2.24.4"
  })
  void choosesAmongThePagedReleases(String reference, String version) throws Exception {
    assertThat(world.install(reference)).containsExactly("Installed LilyPond " + version);
    assertThat(world.packages.lilyPonds().find().orElseThrow().program())
        .isEqualTo(world.folders.data().resolve("lilypond/" + version + "/bin/lilypond"));
    assertThat(world.install(reference)).isEmpty();
  }

  @Test
  void aBadDownloadLeavesNothing() throws Exception {
    byte[] archive = PackageWorld.lilyPondArchive("2.26.0", "2.26.0");
    world.server.fail(FILE, 500);
    assertRefused("status 500");
    world.server.serveHalf(FILE, archive, true);
    assertRefused("broke off");
    world.server.serve(FILE, Arrays.copyOf(archive, archive.length - 4));
    assertRefused("damaged");
    world.server.serve(FILE, "<html>Log in first</html>".getBytes(UTF_8));
    assertRefused("damaged");
    world.server.serve(FILE, PackageWorld.lilyPondArchive("2.26.0", "not at all"));
    assertRefused("does not run");
    world.server.serve(
        FILE,
        PackageWorld.archiveOfScript(
            "2.26.0", "echo LilyPond 2.26.0; [ $1 = --version ] || echo no fonts"));
    assertRefused("could not engrave a note (no fonts)");
  }

  @Test
  void noEntryLeadsOutOfTheStore() throws Exception {
    for (TarArchiveEntry[] entries :
        List.of(
            new TarArchiveEntry[] {new TarArchiveEntry("lilypond-2.26.0/../../../../escaped")},
            new TarArchiveEntry[] {new TarArchiveEntry(project + "/escaped", true)},
            new TarArchiveEntry[] {
              link("out", project.toString()), new TarArchiveEntry("lilypond-2.26.0/out/escaped")
            },
            new TarArchiveEntry[] {link("a/b/up", "../.."), link("a/b/up/out", "../..")},
            new TarArchiveEntry[] {link("up", "..")})) {
      world.server.serve(FILE, PackageWorld.lilyPondArchive("2.26.0", "2.26.0", entries));
      assertRefused("leads outside");
    }
    assertThat(project).isEmptyDirectory();
  }

  @Test
  void keepsLinksWithinTheArchive() throws Exception {
    world.server.serve(
        FILE,
        PackageWorld.lilyPondArchive("2.26.0", "2.26.0", link("libexec/lily", "../bin/lilypond")));
    world.install("lilypond");
    assertThat(world.folders.data().resolve("lilypond/2.26.0/libexec/lily"))
        .isSymbolicLink()
        .isExecutable();
  }

  @Test
  void filesKeepTheirTimesAndAnInstallThatLostThemIsMended() throws Exception {
    List<String> compiled =
        List.of("lib/guile/3.0/ccache/ice-9/boot-9.go", "lib/lilypond/2.26.0/ccache/lily/lily.go");
    List<String> sources =
        List.of("share/lilypond/2.26.0/scm/lily/lily.scm", "share/guile/3.0/ice-9/boot-9.scm");
    List<String> all = Stream.concat(compiled.stream(), sources.stream()).toList();
    TarArchiveEntry[] entries =
        all.stream()
            .map(name -> new TarArchiveEntry("lilypond-2.26.0/" + name))
            .toArray(TarArchiveEntry[]::new);
    Stream.of(entries).forEach(entry -> entry.setLastModifiedTime(LONG_AGO));
    world.server.serve(FILE, PackageWorld.lilyPondArchive("2.26.0", "2.26.0", entries));
    world.install("lilypond");
    Path home = world.folders.data().resolve("lilypond/2.26.0");
    for (String name : all) {
      assertThat(Files.getLastModifiedTime(home.resolve(name))).isEqualTo(LONG_AGO);
      Files.setLastModifiedTime(
          home.resolve(name), FileTime.from(LONG_AGO.toInstant().plusSeconds(all.indexOf(name))));
    }

    assertThat(world.packages.lilyPonds().find().orElseThrow().managed()).isTrue();
    for (String name : compiled) {
      assertThat(Files.getLastModifiedTime(home.resolve(name)))
          .isGreaterThanOrEqualTo(Files.getLastModifiedTime(home.resolve(sources.get(1))));
    }
  }

  @Test
  void cancellingMidDownloadLeavesNothing() throws Exception {
    world.server.serveHalf(FILE, new byte[100_000], false);
    InstallProgress cancelling =
        new InstallProgress() {
          @Override
          public void report(String activity, double fraction) {
            if (activity.startsWith("Downloading") && fraction == 0.5) {
              Thread.currentThread().interrupt();
            }
          }

          @Override
          public void warn(String message) {}
        };
    assertThatThrownBy(() -> world.packages.installer().install(List.of("lilypond"), cancelling))
        .hasMessageStartingWith("Cancelled");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(world.storedFiles()).isEmpty();
  }

  @Test
  void windowsInstallsAZipAndFindsOneThatTheUserUnpacked() throws Exception {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(
          new ZipEntry("lilypond-2.26.0/bin/lilypond.exe").setLastModifiedTime(LONG_AGO));
      zip.write(
          "#!/bin/sh\necho LilyPond 2.26.0\n[ $1 = --version ] || echo page >note.pdf"
              .getBytes(UTF_8));
    }
    world.server.serve(FILE, archive.toByteArray());
    Path program = installOn(new Platform(OperatingSystem.WINDOWS, "amd64"), "2.26.0");

    assertThat(program).hasFileName("lilypond.exe");
    assertThat(Files.getLastModifiedTime(program)).isEqualTo(LONG_AGO);
    Path unpacked = Files.createDirectories(project.resolve("LilyPond 2.26/bin"));
    assertThat(
            SystemPlaces.of(
                OperatingSystem.WINDOWS, Map.of("ProgramFiles", project.toString()), scratch))
        .contains(unpacked);
  }

  @Test
  void appleSiliconIsToldWhenItNeedsRosetta() throws Exception {
    installOn(new Platform(OperatingSystem.MAC, "aarch64"), "2.26.0");
    assertThat(world.warnings).isEmpty();
    installOn(new Platform(OperatingSystem.MAC, "aarch64"), "2.24.4");
    assertThat(world.warnings).singleElement().asString().contains("Rosetta");
  }

  private Path installOn(Platform platform, String version) throws PackageException {
    LilyPondLocator lilyPonds = new LilyPondLocator(world.folders, platform.system(), List::of);
    WantedVersion wanted = WantedVersion.parse(version);
    LilyPondInstall install =
        new LilyPondInstall(lilyPonds, world.packages.installer().network(), platform);
    Transaction.run(
        world.folders.data(), world, transaction -> install.prepare(wanted, transaction, world));
    return lilyPonds.find(wanted).orElseThrow().program();
  }

  @Test
  void eachComputerGetsItsArchive() {
    Platform appleSilicon = new Platform(OperatingSystem.MAC, "aarch64");
    assertThat(appleSilicon.archiveSuffix(Version.of(2, 24, 4))).isEqualTo("darwin-x86_64.tar.gz");
    assertThat(appleSilicon.archiveSuffix(Version.of(2, 25, 15))).isEqualTo("darwin-arm64.tar.gz");
    assertThat(appleSilicon.rosettaNotice(Version.of(2, 25, 14)))
        .get()
        .asString()
        .contains("Rosetta");
    assertThat(appleSilicon.rosettaNotice(Version.of(2, 25, 15))).isEmpty();
    assertThat(new Platform(OperatingSystem.MAC, "x86_64").rosettaNotice(Version.of(2, 24)))
        .isEmpty();
    assertThat(
            Addresses.DEFAULT.archive(
                Version.of(2, 24, 4),
                new Platform(OperatingSystem.WINDOWS, "amd64").archiveSuffix(Version.of(2, 24, 4))))
        .endsWith("/releases/v2.24.4/downloads/lilypond-2.24.4-mingw-x86_64.zip");
    assertThatThrownBy(new Platform(OperatingSystem.LINUX, "aarch64")::check)
        .hasMessageContaining("system's lilypond package");
  }

  private void assertRefused(String reason) throws IOException {
    assertThatThrownBy(() -> world.install("lilypond@stable"))
        .isInstanceOf(PackageException.class)
        .hasMessageContaining(reason);
    assertThat(world.storedFiles()).isEmpty();
  }

  private static TarArchiveEntry link(String name, String target) {
    TarArchiveEntry link = new TarArchiveEntry("lilypond-2.26.0/" + name, TarConstants.LF_SYMLINK);
    link.setLinkName(target);
    return link;
  }
}
