package lydown.packages.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lydown.host.OperatingSystem;
import lydown.packages.InPackageWorld;
import lydown.packages.PackageWorld;
import lydown.packages.Packages;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("posix")
class SelfInstallTest extends InPackageWorld {
  @Test
  void putsBothCommandsOnThePathAndUndoesExactlyThat() throws Exception {
    byte[] profile = "alias caf\u00e9=ls".getBytes(ISO_8859_1);
    Files.write(project.resolve(".bashrc"), profile);
    Path launcher =
        PackageWorld.write(
            scratch.resolve("it's here/lydown"), "#!/bin/sh\nprintf '<%s>' \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    SelfInstall self =
        new SelfInstall(world.folders, OperatingSystem.LINUX, Map.of("HOME", project.toString()));
    self.install(launcher);
    self.install(launcher);

    Process shell =
        new ProcessBuilder("sh", "-c", ". ./.profile; lilypond 'a b.ly'; lydown list")
            .directory(project.toFile())
            .start();
    assertThat(shell.getInputStream()).hasContent("<lilypond><a b.ly><list>");
    Path bin = world.folders.data().resolve("bin");
    assertThat(new Packages(world.folders, Map.of(), () -> List.of(bin)).lilyPonds().all())
        .isEmpty();

    self.uninstall();
    assertThat(project.resolve(".bashrc")).hasBinaryContent(profile);
    assertThat(project.resolve(".profile")).doesNotExist();
    assertThat(bin).doesNotExist();
    assertThat(self.uninstall()).isEmpty();
  }

  @Test
  void windowsGetsBatchFiles() throws Exception {
    new SelfInstall(world.folders, OperatingSystem.WINDOWS, Map.of())
        .writeCommands(Path.of("100% mine.exe"));
    assertThat(world.folders.data().resolve("bin/lilypond.cmd"))
        .content()
        .endsWith("@\"100%% mine.exe\" lilypond %*\r\n");
  }
}
