package lydown.ui.packages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.remote.Addresses;
import lydown.packages.remote.RemoteList;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.ui.state.Background;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Services;

/** What the dialog shows, and what its buttons do. */
final class PackagesViewModel {
  final ObjectProperty<Inventory> inventory = new SimpleObjectProperty<>(Inventory.UNREAD);
  final Jobs jobs;

  private final Packages packages;
  private final Dialogs dialogs;
  private final Background.Lane reading;

  PackagesViewModel(Services services) {
    packages = services.packages();
    dialogs = services.dialogs();
    reading = services.background().lane();
    jobs =
        new Jobs(
            services.background(),
            services.status(),
            () -> {
              reread();
              services.workspace().reload();
            });
  }

  void reread() {
    reading.run(() -> Inventory.of(packages), inventory::set);
  }

  void fetchIndex() {
    fetch(() -> packages.installer().index());
  }

  void fetchReleases() {
    fetch(() -> packages.installer().releases());
  }

  void install(String reference) {
    jobs.start(
        "Installing " + reference,
        reference + " is already installed",
        progress -> packages.installer().install(List.of(reference), progress));
  }

  void askAndInstall() {
    dialogs
        .askText("Install a Package", "Git address, user/repo or name@version", "")
        .ifPresent(this::install);
  }

  /** A LilyPond is updated within its series, where scores keep their look. */
  void update(Row row) {
    jobs.start(
        "Updating " + row.name(),
        row.name() + " is up to date",
        progress ->
            row.lilyPond().isPresent()
                ? updateLilyPond(row.lilyPond().get(), progress)
                : packages.installer().update(row.name(), progress));
  }

  void remove(Row row) {
    String detail =
        row.state() == Row.State.LINKED
            ? "The folder that it is linked to stays."
            : "You can download it again later.";
    if (dialogs.confirm("Remove " + row.name() + " " + row.version() + "?", detail, "Remove")) {
      jobs.start(
          "Removing " + row.name(),
          "",
          progress -> packages.installer().uninstall(row.reference(), true, progress));
    }
  }

  /** None means the highest stable version that is installed. */
  void use(Optional<LilyPond> lilyPond) {
    jobs.start("Choosing LilyPond", "", progress -> choose(lilyPond));
  }

  /** For a LilyPond in a place where we do not look. */
  void locate() {
    dialogs
        .chooseFile(
            "Choose the LilyPond Program",
            Dialogs.FileKind.of("LilyPond", "lilypond", "lilypond.exe"))
        .ifPresent(
            program ->
                jobs.start(
                    "Trying " + program, "", progress -> choose(Optional.of(usable(program)))));
  }

  void save(Addresses addresses) {
    jobs.start(
        "Saving the addresses",
        "The addresses are saved",
        progress -> {
          packages.installer().network().setAddresses(addresses);
          return List.of();
        });
  }

  private void fetch(Supplier<RemoteList<?>> list) {
    jobs.start(
        "Fetching the list",
        "The list is up to date",
        progress -> {
          list.get().refresh(progress);
          return List.of();
        });
  }

  private List<String> updateLilyPond(LilyPond old, InstallProgress progress)
      throws PackageException {
    WantedVersion series = new WantedVersion(new Constraint.Compatible(old.version()));
    List<String> changes = packages.installer().install(List.of(series.toString()), progress);
    if (packages.lilyPonds().chosenDefault().equals(Optional.of(old))) {
      choose(
          packages.lilyPonds().all().stream()
              .filter(each -> series.allows(each.version()))
              .findFirst());
    }
    return changes;
  }

  private LilyPond usable(Path program) throws PackageException {
    return packages
        .lilyPonds()
        .at(program)
        .filter(LilyPond::isSupported)
        .orElseThrow(() -> new PackageException(program + " is not LilyPond 2.24 or later"));
  }

  private List<String> choose(Optional<LilyPond> lilyPond) throws PackageException {
    packages.lilyPonds().useByDefault(lilyPond);
    return List.of(
        packages.lilyPonds().find().map(found -> "Using " + found).orElse("There is no LilyPond"));
  }
}
