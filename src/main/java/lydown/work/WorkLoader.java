package lydown.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import lydown.syntax.KnownLines;
import lydown.text.FileProblem;
import lydown.work.book.LoadedMovement;
import lydown.work.book.PartCache;
import lydown.work.include.DefinedNames;
import lydown.work.include.IncludedFiles;
import lydown.work.include.PackageCode;
import lydown.work.load.FileTexts;
import lydown.work.load.MovementText;
import lydown.work.load.ParsedFile;
import lydown.work.load.Section;
import lydown.work.load.WorkFiles;
import lydown.work.settings.Declaration;
import org.jspecify.annotations.Nullable;

/** Reads works. Keep one for each open work: it remembers what an edit has left unchanged. */
public final class WorkLoader {
  /** A passion has about a hundred thousand. */
  private static final long MOST_ITEMS = 1_500_000;

  private static final long MOST_CHARACTERS = 20_000_000;
  private static final int MOST_MOVEMENTS = 1_000;
  private static final int MOST_PARTS = 200;
  // They take about a hundred bytes each.
  private static final int MOST_KNOWN_CHARACTERS = 200_000;

  private record Scan(Path path, Set<Path> unsaved, WorkFiles found) {}

  private final AtomicBoolean diskIsKnown = new AtomicBoolean();
  private @Nullable Scan lastScan;
  private final FileTexts texts = new FileTexts();
  private final KnownLines typedLines = new KnownLines(MOST_KNOWN_CHARACTERS);
  private final PartCache parts = new PartCache();
  private final DefinedNames definedNames;
  private Map<WorkFiles.Entry, ParsedFile> lastFiles = Map.of();
  private Map<String, LoadedMovement> lastMovements = Map.of();

  /** For works whose music is not wanted, or that require no packages. */
  public WorkLoader() {
    this(PackageCode.NONE);
  }

  public WorkLoader(PackageCode packages) {
    definedNames = new DefinedNames(packages);
  }

  /** Reads a file, a work's folder or a movement's folder as it is on disk. */
  public Work load(Path path) {
    return load(path, Map.of());
  }

  /**
   * Never throws: what cannot be read is among the work's diagnostics.
   *
   * @param unsaved text that stands in for the files at these absolute paths, which need not exist
   */
  public synchronized Work load(Path path, Map<Path, String> unsaved) {
    filesChanged();
    return loadTyped(path, unsaved);
  }

  /** Makes the next {@link #loadTyped} look at the disk again. It never waits. */
  public void filesChanged() {
    diskIsKnown.set(false);
  }

  /** As {@link #load}, for a keystroke: the files on disk are taken to be as they last were. */
  public Work loadTyped(Path path, Map<Path, String> unsaved) {
    return read(path, unsaved, false);
  }

  /**
   * As {@link #loadTyped}, but of a file with many parts only the edited one is read again. The
   * music is right, but the places of the other parts' notes are those in an earlier state of that
   * file.
   */
  public Work loadHastily(Path path, Map<Path, String> unsaved) {
    return read(path, unsaved, true);
  }

  private synchronized Work read(Path path, Map<Path, String> unsaved, boolean hasty) {
    Scan before = lastScan;
    boolean known =
        diskIsKnown.getAndSet(true)
            && before != null
            && before.path().equals(path)
            && before.unsaved().equals(unsaved.keySet());
    WorkFiles found =
        known && before != null
            ? before.found()
            : WorkFiles.find(path.toAbsolutePath().normalize(), unsaved.keySet());
    lastScan = new Scan(path, Set.copyOf(unsaved.keySet()), found);
    AtomicLong items = new AtomicLong();
    AtomicLong characters = new AtomicLong();
    BooleanSupplier tooLarge = () -> items.get() > MOST_ITEMS || characters.get() > MOST_CHARACTERS;
    List<ParsedFile> files =
        (known ? found.entries().stream() : found.entries().parallelStream())
            .filter(entry -> !tooLarge.getAsBoolean())
            .map(
                entry -> {
                  ParsedFile kept =
                      known && !unsaved.containsKey(entry.file()) ? lastFiles.get(entry) : null;
                  ParsedFile file =
                      kept != null && kept.exact() ? kept : parse(entry, unsaved, hasty);
                  items.addAndGet(file.itemCount());
                  characters.addAndGet(file.file().text().length());
                  return file;
                })
            .toList();
    String passed =
        tooLarge.getAsBoolean() ? MOST_ITEMS + " notes and signs, or 20 MB" : passedLimit(files);
    if (!passed.isEmpty()) {
      found = WorkFiles.refused(found.root(), "it is over the limit of " + passed);
      files = List.of();
    }
    lastFiles = files.stream().collect(Collectors.toMap(ParsedFile::entry, file -> file));
    List<Section> sections = files.stream().flatMap(file -> file.sections().stream()).toList();
    List<Declaration> declarations =
        sections.stream().flatMap(section -> section.declarations().stream()).toList();
    IncludedFiles included = new IncludedFiles(declarations, file -> texts.read(file, unsaved));
    Set<String> defined = definedNames.in(found.root(), declarations, included, known);
    return new Work(found, files, movementsOf(sections, defined), declarations, included);
  }

  /** The work that a file belongs to: the folder of a folder work, or else the file itself. */
  public static Path workOf(Path file) {
    return WorkFiles.workOf(file.toAbsolutePath().normalize());
  }

  /** The file's name, after that of its movement's folder if it lies in one. */
  public static String nameInWork(Path file) {
    Path root = workOf(file);
    return String.valueOf(
        file.startsWith(root) && !file.equals(root) ? root.relativize(file) : file.getFileName());
  }

  /** Whether the name is that of a lydown file, and not of a hidden one or a backup. */
  public static boolean isSource(Path file) {
    return WorkFiles.isSource(file);
  }

  /** Empty if the movements and their parts are few enough. */
  private static String passedLimit(List<ParsedFile> files) {
    Map<String, Set<String>> partsByMovement = new HashMap<>();
    for (ParsedFile file : files) {
      for (Section section : file.sections()) {
        partsByMovement
            .computeIfAbsent(Objects.toString(section.movement(), ""), name -> new HashSet<>())
            .add(Objects.toString(section.part(), ""));
      }
    }
    if (partsByMovement.size() > MOST_MOVEMENTS + 1) {
      return MOST_MOVEMENTS + " movements";
    }
    return partsByMovement.values().stream().anyMatch(names -> names.size() > MOST_PARTS + 1)
        ? MOST_PARTS + " parts in one movement"
        : "";
  }

  private ParsedFile parse(WorkFiles.Entry entry, Map<Path, String> unsaved, boolean hasty) {
    try {
      String text = texts.read(entry.file(), unsaved);
      ParsedFile before = lastFiles.get(entry);
      KnownLines known = unsaved.containsKey(entry.file()) ? typedLines : KnownLines.NONE;
      if (before == null || text.isEmpty() || !(hasty || before.exact())) {
        return ParsedFile.of(entry, text, known);
      }
      return before.file().text().equals(text)
          ? before
          : (hasty ? before.retyped(text, known) : Optional.<ParsedFile>empty())
              .orElseGet(() -> ParsedFile.of(entry, text, known));
    } catch (IOException unreadable) {
      return ParsedFile.unreadable(
          entry, "this file cannot be read: " + FileProblem.describe(unreadable));
    }
  }

  private List<LoadedMovement> movementsOf(List<Section> sections, Set<String> defined) {
    Map<String, LoadedMovement> movements = new LinkedHashMap<>();
    for (MovementText text : MovementText.allOf(sections)) {
      LoadedMovement before = lastMovements.get(text.name());
      movements.put(
          text.name(),
          before != null && before.isMadeOf(text, defined)
              ? before
              : new LoadedMovement(text, defined, parts));
    }
    parts.retain(
        sections.stream().map(Section::passage).collect(Collectors.toSet()), movements.keySet());
    lastMovements = movements;
    return List.copyOf(movements.values());
  }
}
