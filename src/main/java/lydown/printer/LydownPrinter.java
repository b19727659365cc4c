package lydown.printer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Environment;
import lydown.music.Movement;
import lydown.music.page.Matter;
import lydown.work.settings.SettingsTable;
import lydown.work.settings.Titles;

/**
 * Prints a score as the files of an ordinary work, which give the same score when they are read.
 */
public final class LydownPrinter {
  private static final Path TOP = Path.of("");
  private static final Set<String> FOR_ALL_PARTS =
      Set.of(
          "instrument_names",
          "instrument_name_style",
          "empty_staves",
          "note_head_style",
          "concert_pitch");

  /** A movement or a part, with the settings that are left to its own file. */
  private record MovementFile(Movement movement, List<PartFile> parts, SettingsText settings) {}

  private record PartFile(TypedPart part, SettingsText settings) {}

  private final Book book;
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final SettingsText work = new SettingsText();

  private LydownPrinter(Book book) {
    this.book = book;
  }

  /**
   * The files by their paths in the work's folder, {@code work.ld} first and parts in score order.
   * An extracted part is refused, since its cues and rests are made from the score's text.
   */
  public static Map<Path, String> print(Book book) {
    return of(book).files();
  }

  /** The same, as the start of a new work: its parts get automatic cues. */
  public static Map<Path, String> printAsNewWork(Book book) {
    LydownPrinter printer = of(book);
    if (book.movements().stream().anyMatch(movement -> movement.parts().size() > 1)) {
      printer.work.add("cues", "auto");
    }
    return printer.files();
  }

  private static LydownPrinter of(Book book) {
    if (!book.isScore()) {
      throw new IllegalArgumentException("only a score can be printed as a work");
    }
    return new LydownPrinter(book);
  }

  private Map<Path, String> files() {
    Path top = TOP.resolve("work.ld");
    files.put(top, "");
    credits();
    environment();
    MatterText.placeRemarks(book, work);
    work.addAll(LookSettings.of(book.layout()));
    List<MovementFile> movements =
        StoredNames.given(book.movements()).stream().map(this::withLooks).toList();
    liftCommon(movements);
    String music = "";
    for (MovementFile movement : movements) {
      String own = write(movement);
      if (movement.movement.name().isEmpty()) {
        music = own;
      }
    }
    files.put(top, paragraphs(work.text(), music, MatterText.pages(book.matter())));
    return Collections.unmodifiableMap(files);
  }

  private void credits() {
    Map<String, Function<Credits, String>> credits = new LinkedHashMap<>();
    credits.put("title", Credits::title);
    credits.put("subtitle", Credits::subtitle);
    credits.put("composer", Credits::composer);
    credits.put("lyricist", Credits::lyricist);
    credits.put("translator", Credits::translator);
    credits.put("arranger", Credits::arranger);
    credits.put("opus", Credits::opus);
    credits.put("source", Credits::source);
    credits.put("edition", Credits::edition);
    credits.put("copyright", Credits::copyright);
    credits.forEach(
        (name, value) -> work.addChanged("work/" + name, value, Credits.NONE, book.credits()));
  }

  private void environment() {
    Environment environment = book.environment();
    if (environment.lilypond() != null) {
      work.add("lilypond", environment.lilypond().text());
    }
    environment.requires().forEach(required -> work.add("require", required.text()));
    environment
        .definitions()
        .forEach(
            (name, value) -> {
              if (!name.equals("render-mode")) {
                work.add("set/" + name, value);
              }
            });
    MatterText.include("document/include", book.matter().includes(), TOP, work, files);
  }

  private MovementFile withLooks(Movement movement) {
    List<TypedPart> typed = movement.parts().stream().map(TypedPart::of).toList();
    List<PartFile> parts =
        typed.stream()
            .map(part -> new PartFile(part, LookSettings.of(part, book.layout())))
            .toList();
    SettingsText settings = LookSettings.of(movement, typed, book.layout());
    settings.lift(settingsOf(parts), FOR_ALL_PARTS::contains, List.of());
    return new MovementFile(movement, parts, settings);
  }

  /** What all movements agree on is said once, for the work. */
  private void liftCommon(List<MovementFile> movements) {
    work.lift(movements.stream().map(MovementFile::settings).toList(), name -> true, List.of());
    Map<String, List<PartFile>> byName = new LinkedHashMap<>();
    for (MovementFile movement : movements) {
      for (PartFile file : movement.parts) {
        byName.computeIfAbsent(file.part.music().name(), name -> new ArrayList<>()).add(file);
      }
    }
    byName.forEach(
        (part, all) -> {
          if (all.size() > 1 && !SettingsTable.isName(part)) {
            work.lift(settingsOf(all), name -> true, List.of("parts", part));
          }
        });
  }

  private static List<SettingsText> settingsOf(List<PartFile> parts) {
    return parts.stream().map(PartFile::settings).toList();
  }

  /** Adds its files. A movement with no folder gives its global music back, for the work's file. */
  private String write(MovementFile file) {
    Movement movement = file.movement;
    Path folder = TOP.resolve(movement.name());
    Matter matter = movement.matter();
    SettingsText settings = new SettingsText();
    settings.addChanged(
        "movement_title", String::valueOf, Titles.ofMovement(movement.name()), movement.title());
    settings.addAll(file.settings);
    MatterText.include("include", matter.includes(), folder, settings, files);
    MatterText.include("lyrics_markup_file", matter.underTitle(), folder, settings, files);
    GlobalMusic global = GlobalMusic.of(movement, file.parts.stream().map(PartFile::part).toList());
    GlobalText shared = new GlobalText(global);
    settings.addAll(shared.settings());
    boolean inFolder = !movement.name().isEmpty();
    if (inFolder) {
      files.put(
          folder.resolve("movement.ld"),
          paragraphs(settings.text(), shared.music(), MatterText.pages(matter)));
    } else {
      work.addAll(settings);
    }
    String pages = inFolder ? "" : MatterText.pages(matter);
    for (PartFile part : file.parts) {
      PartText text = new PartText(part.part, global);
      part.settings.addAll(text.settings());
      files.put(
          folder.resolve(part.part.music().name() + ".ld"),
          paragraphs(part.settings.text(), text.music(), pages));
      pages = "";
    }
    return shared.music();
  }

  private static String paragraphs(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
  }
}
