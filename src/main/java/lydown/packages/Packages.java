package lydown.packages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.music.Environment;
import lydown.packages.install.Installer;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.lilypond.SystemPlaces;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.load.CodeScan;
import lydown.packages.load.LoadPlan;
import lydown.packages.load.LocalCatalogue;
import lydown.packages.load.Needs;
import lydown.packages.load.Prelude;
import lydown.packages.load.Setup;
import lydown.packages.path.SelfInstall;
import lydown.packages.remote.Network;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Requirement;
import lydown.packages.store.InstalledPackage;
import lydown.packages.store.PackageStore;
import lydown.text.SourceFile;
import lydown.text.Span;

/** A user's packages and LilyPond versions. Only {@link #installer} leads to the network. */
public final class Packages {
  private final UserFolders folders;
  private final Map<String, String> environment;
  private final LilyPondLocator lilyPonds;
  private final PackageStore store;

  public Packages(UserFolders folders) {
    this(
        folders,
        System.getenv(),
        () ->
            SystemPlaces.of(
                OperatingSystem.current(),
                System.getenv(),
                Path.of(System.getProperty("user.home"))));
  }

  /** With the given environment variables, and folders to look for a system LilyPond in. */
  public Packages(
      UserFolders folders, Map<String, String> environment, Supplier<List<Path>> systemPlaces) {
    this.folders = folders;
    this.environment = environment;
    lilyPonds = new LilyPondLocator(folders, OperatingSystem.current(), systemPlaces);
    store = new PackageStore(folders);
  }

  public UserFolders folders() {
    return folders;
  }

  public LilyPondLocator lilyPonds() {
    return lilyPonds;
  }

  public List<InstalledPackage> installed() {
    return store.all();
  }

  public Installer installer() {
    return new Installer(folders, store, lilyPonds, new Network(folders, environment));
  }

  public SelfInstall selfInstall() {
    return new SelfInstall(folders, OperatingSystem.current(), environment);
  }

  /** All that LilyPond would read for a work with these requirements and this code of its own. */
  public List<SourceFile> codeOf(
      Path root, List<Environment.Reference> requires, List<SourceFile> included) {
    LoadPlan plan =
        LoadPlan.of(Needs.of(root, requires, included), new LocalCatalogue(store.all()));
    return Stream.concat(CodeScan.of(included, List.of()).files().stream(), plan.code()).toList();
  }

  /** For engraving here: the prelude reads the packages where they are installed. */
  public Setup setUp(Book book, Path root) {
    return setUp(book, root, false);
  }

  /** For a {@code .ly} file that is handed on: the prelude carries the packages within it. */
  public Setup setUpStandalone(Book book, Path root) {
    return setUp(book, root, true);
  }

  private Setup setUp(Book book, Path root, boolean standalone) {
    Needs needs = Needs.of(book, root);
    LoadPlan plan = LoadPlan.of(needs, new LocalCatalogue(store.all()));
    List<Setup.Unmet> unmet = new ArrayList<>(plan.unmet());
    WriterOptions options = WriterOptions.DEFAULT;
    try {
      String style =
          plan.requiresBuiltInStyle() && !book.layout().houseStyle() ? Prelude.houseStyle() : "";
      options =
          options.withPrelude(
              style + Prelude.forWork(plan, needs, standalone), !plan.replacesHouseStyle());
    } catch (PackageException unreadable) {
      unmet.add(Setup.Unmet.beyondInstalling(unreadable.getMessage(), Span.of(needs.input())));
    }
    Optional<LilyPond> pinned = needs.lilyPond().flatMap(pin -> pinned(pin, unmet));
    return new Setup(standalone ? pinned : pinned.or(lilyPonds::find), options, unmet);
  }

  private Optional<LilyPond> pinned(Requirement pin, List<Setup.Unmet> unmet) {
    try {
      WantedVersion wanted = WantedVersion.parse(pin.text());
      Optional<LilyPond> found = lilyPonds.find(wanted);
      if (found.isEmpty()) {
        unmet.add(
            Setup.Unmet.notInstalled("LilyPond " + pin.text(), wanted.toString(), pin.span()));
      }
      return found;
    } catch (PackageException malformed) {
      unmet.add(Setup.Unmet.beyondInstalling(malformed.getMessage(), pin.span()));
      return Optional.empty();
    }
  }
}
