package lydown.work;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Credits;
import lydown.music.Instrument;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.book.BookMaker;
import lydown.work.book.Casting;
import lydown.work.book.Compilation;
import lydown.work.book.LoadedMovement;
import lydown.work.book.MovementMusic;
import lydown.work.book.MovementOutline;
import lydown.work.book.ScoreOrder;
import lydown.work.book.Selection;
import lydown.work.check.NameCheck;
import lydown.work.cue.CueWish;
import lydown.work.cue.PlacedCue;
import lydown.work.include.IncludedFiles;
import lydown.work.include.Template;
import lydown.work.load.ParsedFile;
import lydown.work.load.Section;
import lydown.work.load.WorkFiles;
import lydown.work.settings.Declaration;
import lydown.work.settings.Scope;
import lydown.work.settings.Scope.Output;
import lydown.work.settings.Settings;

/** One state of a work's files. It never changes, and any thread may use it. */
public final class Work {
  private final WorkFiles found;
  private final List<ParsedFile> parsed;
  private final List<LoadedMovement> movements;
  private final List<Declaration> declarations;
  private final IncludedFiles included;

  Work(
      WorkFiles found,
      List<ParsedFile> parsed,
      List<LoadedMovement> movements,
      List<Declaration> declarations,
      IncludedFiles included) {
    this.found = found;
    this.parsed = parsed;
    this.movements = movements;
    this.declarations = declarations;
    this.included = included;
  }

  /** The work's folder, or its one file. */
  public Path root() {
    return found.root();
  }

  /** The name of that folder or file, without {@code .ld}. */
  public String name() {
    return WorkFiles.stem(root());
  }

  public Credits credits() {
    return BookMaker.credits(settings(Scope.WORK.inMovement(movements.get(0).name())));
  }

  /** The lydown files, in the work's order. */
  public List<SourceFile> files() {
    return parsed.stream().map(ParsedFile::file).toList();
  }

  /** There is at least one. */
  public List<MovementOutline> movements() {
    return movements.stream().map(movement -> movement.outline(root())).toList();
  }

  public List<String> editions() {
    return declarations.stream()
        .map(line -> line.scope().edition())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** "All parts" of the selection's movements and edition, in score order. */
  public List<String> extractableParts(Selection selection) {
    Map<String, String> instruments = new HashMap<>();
    for (LoadedMovement movement : selected(selection)) {
      Casting casting = movement.music(Output.PART, selection.edition()).casting();
      casting.namedParts().stream()
          .filter(
              part ->
                  !part.isEmpty()
                      && casting.renders(part, "part")
                      && casting.writerOf(part).isPresent())
          .forEach(part -> instruments.putIfAbsent(part, casting.instrumentName(part)));
    }
    return new ScoreOrder(
            settings(Scope.WORK.inOutput(Output.SCORE).inEdition(selection.edition())),
            part -> instruments.getOrDefault(part, part))
        .sorted(instruments.keySet());
  }

  /** The settings that hold there, each with the line that declares it. */
  public Settings settings(Scope scope) {
    return new Settings(declarations, scope);
  }

  /** What holds for a book as a whole. */
  public Settings settings(Selection book) {
    return settings(
        new Scope(
            movements.size() == 1 ? movements.get(0).name() : null,
            book.kind() == Selection.Kind.PART ? book.parts().get(0) : null,
            book.output(),
            book.edition()));
  }

  /** Every valid setting, in the order of the files. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** The voices of a movement's global music, with the silences that no book shows. */
  public List<Voice> globalMusic(String movement) {
    return movements.stream()
        .filter(each -> each.name().equals(movement))
        .flatMap(each -> each.music(Output.PART, "").global().staves().stream())
        .flatMap(Staff::playedVoices)
        .toList();
  }

  /** The staves of the part at that place as typed, or with an instrument key as they sound. */
  public List<Staff> ownMusic(Place place, Output output) {
    String part = place.part();
    return part == null
        ? List.of()
        : movementAt(place)
            .map(each -> each.music(output, "").own(part).staves())
            .orElse(List.of());
  }

  public Optional<Instrument> instrumentAt(Place place) {
    String part = Objects.requireNonNullElse(place.part(), "");
    return movementAt(place).map(each -> each.music(Output.PART, "").casting().instrument(part));
  }

  public Place placeOf(Path file, int offset) {
    Section section =
        parsed.stream()
            .filter(each -> each.file().path().equals(file))
            .findFirst()
            .map(each -> each.sectionAt(offset))
            .orElse(null);
    if (section == null) {
      return new Place(null, null);
    }
    return movements.stream()
        .filter(movement -> movement.text().parts().getOrDefault("", List.of()).contains(section))
        .findFirst()
        .map(unnamed -> new Place(unnamed.name(), ""))
        .orElseGet(() -> new Place(section.movement(), section.part()));
  }

  /** Where the file has text that cannot be read, and so is left out up to the end of its line. */
  public List<Span> faultsIn(Path file) {
    return parsed.stream()
        .filter(each -> each.file().path().equals(file))
        .flatMap(each -> each.sections().stream())
        .flatMap(section -> section.diagnostics().stream())
        .filter(Diagnostic::isError)
        .map(Diagnostic::span)
        .toList();
  }

  /** Whether a score may get other music from this file than an extracted part does. */
  public boolean dependsOnOutput(Path file) {
    return parsed.stream()
        .filter(each -> each.file().path().equals(file))
        .flatMap(each -> each.sections().stream())
        .anyMatch(section -> section.passage().dependsOnOutput());
  }

  /** Where the work brings code of its own that LilyPond would run; empty for an ordinary work. */
  public List<Span> ownCode() {
    return parsed.stream().flatMap(file -> file.ownCode().stream()).toList();
  }

  /** All errors and warnings, for the score and for the parts, in the order of the files. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all =
        movements.parallelStream()
            .flatMap(
                movement ->
                    Stream.of(Output.SCORE, Output.PART)
                        .flatMap(output -> movement.checks(output, "").about(part -> true)))
            .collect(Collectors.toCollection(ArrayList::new));
    Stream.of("score", "part")
        .forEach(mode -> included.code(declarations, new Template.Values(mode, ""), all::add));
    return sorted(Stream.concat(all.stream(), namesAndFiles(movements)));
  }

  public Compilation compile(Selection selection) {
    List<LoadedMovement> chosen = selected(selection);
    Compilation made =
        new BookMaker(selection, chosen.isEmpty() ? movements : chosen, included).make();
    List<Diagnostic> all = new ArrayList<>(made.diagnostics());
    namesAndFiles(chosen).forEach(all::add);
    if (chosen.isEmpty()) {
      all.add(
          Diagnostic.error(
              Span.of(root()), "there is no movement " + String.join(", ", selection.movements())));
    } else if (made.book().movements().isEmpty() && !Diagnostic.anyError(all)) {
      all.add(Diagnostic.warning(Span.of(root()), "there is no music to print yet"));
    }
    return new Compilation(made.book(), sorted(all.stream()));
  }

  /** Those that {@code cues: auto} gives this part. */
  public List<PlacedCue> automaticCues(String part) {
    BookMaker maker = new BookMaker(Selection.part(part), movements, included);
    maker.make();
    return maker.cues();
  }

  private Optional<LoadedMovement> movementAt(Place place) {
    return movements.stream()
        .filter(each -> movements.size() == 1 || each.name().equals(place.movement()))
        .findFirst();
  }

  private List<LoadedMovement> selected(Selection selection) {
    return movements.stream()
        .filter(
            movement ->
                selection.movements().isEmpty() || selection.movements().contains(movement.name()))
        .toList();
  }

  private Stream<Section> sections() {
    return parsed.stream().flatMap(file -> file.sections().stream());
  }

  /** What only the whole work can tell: whether the parts and files that are named exist. */
  private Stream<Diagnostic> namesAndFiles(List<LoadedMovement> chosen) {
    Set<String> parts = new HashSet<>();
    sections().map(Section::part).filter(Objects::nonNull).forEach(parts::add);
    movements.forEach(
        movement -> parts.addAll(movement.music(Output.PART, "").casting().namedParts()));
    List<Diagnostic> warnings = new ArrayList<>(found.problems());
    Set<String> names = chosen.stream().map(LoadedMovement::name).collect(Collectors.toSet());
    for (Declaration line : declarations) {
      String movement = line.scope().movement();
      if (movement == null || names.contains(movement)) {
        included.problem(line).ifPresent(warnings::add);
        if (found.whole()) {
          NameCheck.of(line, parts).forEach(warnings::add);
        }
      }
    }
    for (LoadedMovement movement : chosen) {
      MovementMusic music = movement.music(Output.SCORE, "");
      music.casting().ownParts().stream()
          .flatMap(part -> music.own(part).quotes().stream())
          .filter(quote -> music.casting().writerOf(quote.part()).isEmpty())
          .forEach(
              quote ->
                  NameCheck.missing(quote.part(), quote.span(), music.casting().ownParts())
                      .forEach(warnings::add));
      for (String part : music.casting().ownParts()) {
        for (CueWish wish : music.own(part).cueWishes()) {
          if (wish.part() != null && !parts.contains(wish.part())) {
            NameCheck.missing(wish.part(), wish.span(), parts).forEach(warnings::add);
          }
        }
      }
    }
    return warnings.stream();
  }

  private List<Diagnostic> sorted(Stream<Diagnostic> diagnostics) {
    Map<Path, Integer> places = new HashMap<>();
    parsed.forEach(file -> places.put(file.file().path(), places.size()));
    return diagnostics
        .distinct()
        .sorted(
            Comparator.comparingInt(
                    (Diagnostic each) -> places.getOrDefault(each.span().path(), places.size()))
                .thenComparingInt(each -> each.span().start()))
        .toList();
  }
}
