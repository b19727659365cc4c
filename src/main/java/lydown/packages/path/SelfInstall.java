package lydown.packages.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.spec.PackageException;
import lydown.text.AtomicFile;

/** The two commands live in a folder of our own, so that no file of the user's is ever replaced. */
public final class SelfInstall {
  private final Path bin;
  private final boolean windows;
  private final UserPath path;

  public SelfInstall(UserFolders folders, OperatingSystem system, Map<String, String> environment) {
    windows = system == OperatingSystem.WINDOWS;
    bin = folders.data().resolve("bin");
    path = windows ? new WindowsPath(bin) : new ShellProfiles(bin, environment);
  }

  /** The program that starts our command line: a checkout's script, or the installed launcher. */
  public static Path launcher() throws PackageException {
    String script = System.getProperty("lydown.launcher");
    String installed = System.getProperty("jpackage.app-path");
    if (script == null && installed == null) {
      throw new PackageException("Run this through the lydown command, not through java");
    }
    return Path.of(script != null ? script : installed).toAbsolutePath();
  }

  /** Says what it did. */
  public List<String> install(Path launcher) throws PackageException {
    try {
      writeCommands(launcher);
      List<String> changes = new ArrayList<>(List.of("Put lydown and lilypond in " + bin));
      path.add().forEach(place -> changes.add("Added that folder to the PATH in " + place));
      changes.add("Open a new terminal to use them");
      return changes;
    } catch (IOException problem) {
      throw new PackageException("The commands could not be installed", problem);
    }
  }

  /** Says what it did. */
  public List<String> uninstall() throws PackageException {
    try {
      List<String> changes = new ArrayList<>();
      path.remove().forEach(place -> changes.add("Took " + bin + " off the PATH in " + place));
      for (String command : List.of("lydown", "lilypond")) {
        if (Files.deleteIfExists(fileOf(command))) {
          changes.add("Removed " + fileOf(command));
        }
      }
      // Fails, as it should, if the user keeps something else there.
      bin.toFile().delete();
      return changes;
    } catch (IOException problem) {
      throw new PackageException("The commands could not be removed", problem);
    }
  }

  void writeCommands(Path launcher) throws IOException {
    Files.createDirectories(bin);
    write("lydown", launcher, "");
    write("lilypond", launcher, " lilypond");
  }

  private void write(String command, Path launcher, String subcommand) throws IOException {
    String mark = LilyPondLocator.WRAPPER_MARK;
    String script =
        windows
            ? "@rem %s\r\n@chcp 65001 >nul\r\n@\"%s\"%s %%*\r\n"
                .formatted(mark, launcher.toString().replace("%", "%%"), subcommand)
            : "#!/bin/sh\n# %s\nexec %s%s \"$@\"\n"
                .formatted(mark, ShellProfiles.quote(launcher), subcommand);
    AtomicFile.write(fileOf(command), script.getBytes(UTF_8));
    fileOf(command).toFile().setExecutable(true, false);
  }

  private Path fileOf(String command) {
    return bin.resolve(windows ? command + ".cmd" : command);
  }
}
