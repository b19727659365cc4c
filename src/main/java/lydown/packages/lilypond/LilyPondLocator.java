package lydown.packages.lilypond;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;

/**
 * Finds the LilyPond to run: this shell's choice, the default, the versions that we installed
 * (stable ones first, highest first), then the system's. Making one costs nothing; asking may run
 * {@code --version}, once for each program. It is safe to share between threads.
 */
public final class LilyPondLocator {
  /** What to tell a user who has none. */
  public static final String HOW_TO_GET =
      "LilyPond 2.24 or later was not found; install it with: lydown install lilypond";

  /** Our own {@code lilypond} wrapper says this, and must not be taken for LilyPond. */
  public static final String WRAPPER_MARK = "Written by lydown install self";

  private static final int LARGEST_WRAPPER = 8192;

  private record Stamp(Path program, FileTime changed) {}

  private final Path store;
  private final OperatingSystem system;
  private final Choices choices;
  private final Supplier<List<Path>> systemPlaces;
  private final Map<Stamp, Version> versions = new ConcurrentHashMap<>();

  public LilyPondLocator(
      UserFolders folders, OperatingSystem system, Supplier<List<Path>> systemPlaces) {
    this.system = system;
    this.store = folders.data().resolve("lilypond");
    this.choices = new Choices(folders);
    this.systemPlaces = systemPlaces;
  }

  public Optional<LilyPond> find() {
    return inOrder().filter(LilyPond::isSupported).findFirst();
  }

  /** The most preferred one that will do, so that a pin keeps the user's choice where it can. */
  public Optional<LilyPond> find(WantedVersion wanted) {
    return inOrder()
        .filter(found -> found.isSupported() && wanted.allows(found.version()))
        .findFirst();
  }

  /** Every LilyPond on this computer, highest version first, those that are too old as well. */
  public List<LilyPond> all() {
    return inOrder().sorted(Comparator.comparing(LilyPond::version).reversed()).toList();
  }

  /** The LilyPond that this file is, if it is one. */
  public Optional<LilyPond> at(Path program) {
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      return Optional.empty();
    } else if (program.startsWith(store)) {
      Optional<Version> named = Version.parse(store.relativize(program).getName(0).toString());
      named.ifPresent(version -> Bytecode.mend(folderOf(version), version));
      return named.map(version -> new LilyPond(program, version, true));
    }
    return systemVersion(program).map(version -> new LilyPond(program, version, false));
  }

  /** The default, if the user has chosen one and it is still there. */
  public Optional<LilyPond> chosenDefault() {
    return choices.byDefault().flatMap(this::at);
  }

  /** Chooses the default for the window and the command line alike; none means "automatic". */
  public void useByDefault(Optional<LilyPond> lilyPond) throws PackageException {
    try {
      if (lilyPond.isPresent()) {
        choices.setDefault(lilyPond.get().program());
      } else {
        choices.clearDefault();
      }
    } catch (IOException problem) {
      throw unsaved(problem);
    }
  }

  /** Chooses for the shell that started this process, and for whatever else it starts. */
  public void useInThisShell(LilyPond lilyPond) throws PackageException {
    try {
      choices.setForThisShell(lilyPond.program());
    } catch (IOException problem) {
      throw unsaved(problem);
    }
  }

  /** Drops the choice that this shell made, so that the default counts in it too. */
  public void followDefaultInThisShell() throws PackageException {
    try {
      choices.clearForThisShell();
    } catch (IOException problem) {
      throw unsaved(problem);
    }
  }

  public Path folderOf(Version version) {
    return store.resolve(version.toString());
  }

  public Path programIn(Path bin) {
    return bin.resolve(system == OperatingSystem.WINDOWS ? "lilypond.exe" : "lilypond");
  }

  private static PackageException unsaved(IOException problem) {
    return new PackageException("The choice could not be saved", problem);
  }

  /** Lazy, so that the system is not searched when a chosen or installed version will do. */
  private Stream<LilyPond> inOrder() {
    Set<Path> seen = new HashSet<>();
    return Stream.<Supplier<Stream<Path>>>of(
            () -> choices.inThisShell().stream(),
            () -> choices.byDefault().stream(),
            () -> installed().stream().map(LilyPond::program),
            () -> systemPlaces.get().stream().map(this::programIn))
        .flatMap(Supplier::get)
        .filter(program -> seen.add(realPath(program)))
        .flatMap(program -> at(program).stream());
  }

  private List<LilyPond> installed() {
    List<LilyPond> found = new ArrayList<>();
    try (Stream<Path> folders = Files.list(store)) {
      folders.forEach(folder -> at(programIn(folder.resolve("bin"))).ifPresent(found::add));
    } catch (IOException noneInstalled) {
      return List.of();
    }
    found.sort(
        Comparator.comparing((LilyPond each) -> WantedVersion.isStable(each.version()))
            .thenComparing(LilyPond::version)
            .reversed());
    return found;
  }

  private Optional<Version> systemVersion(Path program) {
    try {
      if (Files.size(program) < LARGEST_WRAPPER
          && Files.readString(program, ISO_8859_1).contains(WRAPPER_MARK)) {
        return Optional.empty();
      }
      Stamp stamp = new Stamp(program.toRealPath(), Files.getLastModifiedTime(program));
      return Optional.ofNullable(
          versions.computeIfAbsent(stamp, unknown -> VersionProbe.ask(program).orElse(null)));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static Path realPath(Path program) {
    try {
      return program.toRealPath();
    } catch (IOException missing) {
      return program;
    }
  }
}
