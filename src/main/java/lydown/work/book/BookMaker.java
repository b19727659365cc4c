package lydown.work.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Environment;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.Matter;
import lydown.text.Diagnostic;
import lydown.work.cue.PlacedCue;
import lydown.work.include.IncludedFiles;
import lydown.work.include.OwnCode;
import lydown.work.include.Template;
import lydown.work.include.TextPages;
import lydown.work.load.MovementText;
import lydown.work.load.Section;
import lydown.work.settings.Declaration;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;
import lydown.work.settings.Titles;
import org.jspecify.annotations.Nullable;

/** Makes the book that a selection asks for, with what stands around its movements. */
public final class BookMaker {
  private final Selection selection;
  private final List<LoadedMovement> movements;
  private final IncludedFiles files;
  private final List<MovementMaker> makers;
  private final @Nullable String part;
  private final Settings whole;
  private final List<PlacedCue> cues = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** There is at least one movement. */
  public BookMaker(Selection selection, List<LoadedMovement> movements, IncludedFiles files) {
    this.selection = selection;
    this.movements = movements;
    this.files = files;
    makers = movements.stream().map(movement -> new MovementMaker(movement, selection)).toList();
    part = selection.kind() == Selection.Kind.PART ? selection.parts().get(0) : null;
    List<Declaration> above =
        movements.get(0).text().above().stream()
            .flatMap(section -> section.declarations().stream())
            .toList();
    whole =
        makers.size() == 1
            ? makers.get(0).settings()
            : new Settings(above, new Scope(null, part, selection.output(), selection.edition()));
  }

  public static Credits credits(Settings settings) {
    return new Credits(
        settings.text("work/title"),
        settings.text("work/subtitle"),
        settings.text("work/composer"),
        settings.text("work/lyricist"),
        settings.text("work/translator"),
        settings.text("work/arranger"),
        settings.text("work/opus"),
        settings.text("work/source"),
        settings.text("work/edition"),
        settings.text("work/copyright"));
  }

  public Compilation make() {
    String heading = heading();
    Template.Values values = new Template.Values(part == null ? "score" : "part", heading);
    List<Matter> matters =
        IntStream.range(0, makers.size()).mapToObj(at -> matterOf(at, values)).toList();
    List<Movement> made =
        IntStream.range(0, makers.size())
            .parallel()
            .mapToObj(at -> makers.get(at).make(matters.get(at)))
            .filter(
                movement ->
                    part != null
                        || !movement.parts().isEmpty()
                        || !movement.matter().equals(Matter.NONE))
            .toList();
    if (part != null) {
      PartCues cued = new PartCues(part, makers, made);
      made = cued.movements();
      cues.addAll(cued.chosen());
    }
    diagnostics.addAll(makers.parallelStream().flatMap(MovementMaker::diagnostics).toList());
    List<Section> above = movements.get(0).text().above();
    Matter matter =
        new Matter(
            files.code(everywhere("document/include"), values, diagnostics::add),
            List.of(),
            prose(above, false),
            prose(above, true));
    Book book =
        new Book(
            credits(makers.get(0).settings()),
            part,
            withInstrumentKey(heading, made),
            made,
            Layouts.page(whole, part == null),
            matter,
            environment());
    boolean proof =
        selection.kind() == Selection.Kind.PROOF
            || selection.kind() == Selection.Kind.PROOF_OF_SCORE;
    return new Compilation(
        proof ? book : CriticalNote.printed(book, whole.text("remarks")), List.copyOf(diagnostics));
  }

  /** The automatic cues that {@link #make} has put into a part. */
  public List<PlacedCue> cues() {
    return List.copyOf(cues);
  }

  /** The first movement that names the part decides, unless the work does. */
  private String heading() {
    if (part == null) {
      return "";
    }
    return Stream.of("heading_title", "title")
        .flatMap(
            key ->
                Stream.concat(Stream.of(whole), makers.stream().map(MovementMaker::settings))
                    .flatMap(each -> each.find(key).stream()))
        .findFirst()
        .map(Declaration::value)
        .orElse(Titles.ofPart(part));
  }

  /** A heading made from the part's name tells the instrument's key, if that is always the same. */
  private String withInstrumentKey(String heading, List<Movement> made) {
    if (part == null || !heading.equals(Titles.ofPart(part))) {
      return heading;
    }
    List<String> titles =
        made.stream()
            .flatMap(each -> each.part(part).stream())
            .map(Part::title)
            .distinct()
            .toList();
    return titles.size() == 1 && titles.get(0).startsWith(heading + " in ")
        ? titles.get(0)
        : heading;
  }

  private Matter matterOf(int index, Template.Values values) {
    Settings settings = makers.get(index).settings();
    MovementText text = movements.get(index).text();
    List<Section> sections =
        Stream.concat(
                text.own().stream(),
                text.partSections().stream()
                    .filter(
                        section ->
                            part == null || part.equals(section.part()) || isLast(section, text)))
            .toList();
    return new Matter(
        files.code(settings.all("include"), values, diagnostics::add),
        files.code(settings.find("lyrics_markup_file").stream().toList(), values, diagnostics::add),
        prose(sections, false),
        prose(sections, true));
  }

  /** In a file of several parts, text after the last one is the whole movement's. */
  private static boolean isLast(Section section, MovementText text) {
    return section.start().start() > 0
        && section.equals(text.partSections().get(text.partSections().size() - 1));
  }

  private static List<Matter.Block> prose(List<Section> sections, boolean outro) {
    return TextPages.of(
        sections.stream()
            .flatMap(section -> section.prose().stream())
            .filter(line -> line.outro() == outro)
            .toList());
  }

  private List<Declaration> everywhere(String key) {
    return makers.stream().flatMap(maker -> maker.settings().all(key).stream()).distinct().toList();
  }

  private Environment environment() {
    Map<String, String> definitions = new LinkedHashMap<>();
    definitions.put("render-mode", selection.kind() == Selection.Kind.PART ? "'part" : "'score");
    Stream.concat(Stream.of(whole), makers.stream().map(MovementMaker::settings))
        .forEach(
            each ->
                each.group("set")
                    .forEach(
                        (name, line) ->
                            definitions.putIfAbsent(name, OwnCode.definition(line.value()))));
    return new Environment(
        everywhere("require").stream().map(BookMaker::reference).toList(),
        makers.get(0).settings().find("lilypond").map(BookMaker::reference).orElse(null),
        Collections.unmodifiableMap(definitions));
  }

  private static Environment.Reference reference(Declaration declaration) {
    return new Environment.Reference(declaration.value(), declaration.source().valueSpan());
  }
}
