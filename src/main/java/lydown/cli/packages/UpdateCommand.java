package lydown.cli.packages;

import java.util.ArrayList;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.Packages;
import lydown.packages.install.Installer;
import lydown.packages.spec.PackageException;
import lydown.packages.store.InstalledPackage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lydown update}. */
@Command(
    description = "Install the newest version of each installed package.",
    footer = {"  lydown update", "  lydown update assert"})
public final class UpdateCommand extends PackageCommand {
  @Parameters(
      paramLabel = "NAME",
      description = "The packages to update. With none, all, and the index too.")
  List<String> names = new ArrayList<>();

  public UpdateCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws PackageException {
    Installer installer = packages.installer();
    List<String> chosen = names;
    boolean offline = false;
    int status = 0;
    if (names.isEmpty()) {
      chosen = packages.installed().stream().map(InstalledPackage::name).distinct().toList();
      try {
        installer.index().refresh(progress);
      } catch (PackageException failed) {
        progress.warn(failed.getMessage());
        offline = true;
        status = chosen.isEmpty() ? Failure.FAULT : 0;
      }
    }
    for (String name : chosen) {
      try {
        tell(installer.update(name, progress), name + " is up to date");
      } catch (PackageException failed) {
        // One repository that has gone should not hold up the rest, but being offline does.
        if (offline) {
          throw failed;
        }
        console.err().println("lydown: error: " + failed.getMessage());
        status = Failure.FAULT;
      }
    }
    return status;
  }
}
