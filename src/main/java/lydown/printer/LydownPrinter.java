package lydown.printer;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Environment;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.Matter;
import lydown.work.settings.SettingsTable;
import lydown.work.settings.Titles;

/**
 * Prints a score as the files of an ordinary work, which give the same score when they are read.
 */
public final class LydownPrinter {
  private static final Path TOP = Path.of("");

  private final Book book;
  private final List<Movement> movements;
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final SettingsText work = new SettingsText();

  /** For each movement's name, and in it each part's, the settings that are left to its file. */
  private final Map<String, SettingsText> ofMovements = new LinkedHashMap<>();

  private final Map<String, Map<String, SettingsText>> ofParts = new LinkedHashMap<>();

  private LydownPrinter(Book book) {
    this.book = book;
    movements = StoredNames.given(book.movements());
  }

  /**
   * The files by their paths in the work's folder, {@code work.ld} first and parts in score order.
   * An extracted part is refused, since its cues and rests are made from the score's text.
   */
  public static Map<Path, String> print(Book book) {
    if (!book.isScore()) {
      throw new IllegalArgumentException("only a score can be printed as a work");
    }
    return new LydownPrinter(book).files();
  }

  private Map<Path, String> files() {
    Path top = TOP.resolve("work.ld");
    files.put(top, "");
    credits();
    environment();
    work.addAll(LookSettings.of(book.layout()));
    gatherLooks();
    String music = "";
    for (Movement movement : movements) {
      String own = movement(movement);
      if (movement.name().isEmpty()) {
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

  /** What all movements agree on is said once, for the work. */
  private void gatherLooks() {
    for (Movement movement : movements) {
      ofMovements.put(movement.name(), LookSettings.of(movement, book.layout()));
      for (Part part : movement.parts()) {
        ofParts
            .computeIfAbsent(part.name(), name -> new LinkedHashMap<>())
            .put(movement.name(), LookSettings.of(part, book.layout()));
      }
    }
    work.lift(List.copyOf(ofMovements.values()), List.of());
    ofParts.forEach(
        (name, looks) -> {
          if (looks.size() > 1 && !SettingsTable.isName(name)) {
            work.lift(List.copyOf(looks.values()), List.of("parts", name));
          }
        });
  }

  /** Adds its files. A movement with no folder gives its global music back, for the work's file. */
  private String movement(Movement movement) {
    Path folder = TOP.resolve(movement.name());
    Matter matter = movement.matter();
    SettingsText settings = new SettingsText();
    settings.addChanged(
        "movement_title", String::valueOf, Titles.ofMovement(movement.name()), movement.title());
    settings.addAll(Objects.requireNonNull(ofMovements.get(movement.name())));
    MatterText.include("include", matter.includes(), folder, settings, files);
    MatterText.include("lyrics_markup_file", matter.underTitle(), folder, settings, files);
    GlobalMusic global = GlobalMusic.of(movement);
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
    for (Part part : movement.parts()) {
      PartText text = new PartText(part, global);
      SettingsText own =
          Objects.requireNonNull(
              Objects.requireNonNull(ofParts.get(part.name())).get(movement.name()));
      own.addAll(text.settings());
      files.put(folder.resolve(part.name() + ".ld"), paragraphs(own.text(), text.music(), pages));
      pages = "";
    }
    return shared.music();
  }

  private static String paragraphs(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
  }
}
