package lydown.manuscript;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.preview.Box;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;

/**
 * The format of the ties' file. Each line is one fact and names its source, so lines mean the same
 * in any order, and a merge may simply keep those of both sides.
 */
public final class ManuscriptText {
  private static final String HEADING = "lydown manuscript 1";
  private static final Pattern CONFLICT_MARK = Pattern.compile("([<=>|])\\1{6}( .*)?");
  private static final int MOST_STAVES = 200;
  private static final int HIGHEST_BAR = 999_999_999;

  private ManuscriptText() {}

  /** Whether the text is a file of ties, and not some notes of the user's under the same name. */
  public static boolean isOfAnyVersion(String text) {
    return text.contains("lydown manuscript ");
  }

  /** Fails for a file of another kind or version, which must then not be written over. */
  public static Manuscript read(SourceFile file, Consumer<Diagnostic> problems) throws IOException {
    List<String> lines = file.text().lines().map(String::strip).toList();
    if (!file.text().isBlank() && !lines.contains(HEADING)) {
      throw new IOException(
          isOfAnyVersion(file.text())
              ? "it is from a later Lydown Studio"
              : "it does not begin with '" + HEADING + "'");
    }
    Map<String, ScanSource> sources = new HashMap<>();
    List<String> unread = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.isEmpty() || line.equals(HEADING) || CONFLICT_MARK.matcher(line).matches()) {
        continue;
      }
      try {
        TieWords words = new TieWords(line);
        String path = words.next();
        ScanSource source = withFact(sources.getOrDefault(path, ScanSource.at(path)), words);
        if (words.hasMore()) {
          throw new IllegalArgumentException("'" + words.next() + "' is left over");
        }
        sources.put(path, source);
      } catch (IllegalArgumentException senseless) {
        unread.add(line);
        Span span = file.span(file.lineStart(index + 1), file.lineEnd(index + 1));
        problems.accept(
            Diagnostic.warning(span, "this line is skipped: " + senseless.getMessage()));
      }
    }
    return new Manuscript(List.copyOf(sources.values()), List.copyOf(unread));
  }

  public static String write(Manuscript manuscript) {
    StringBuilder text = new StringBuilder(HEADING + "\n");
    for (ScanSource source : manuscript.sources()) {
      text.append('\n');
      facts(source)
          .forEach(fact -> text.append(TieWords.quoted(source.path()) + " " + fact + "\n"));
    }
    manuscript.unread().forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }

  private static ScanSource withFact(ScanSource source, TieWords words) {
    String kind = words.next();
    return switch (kind) {
      case "holds" -> source.withSeparateParts(holdsParts(words));
      case "turn" -> source.withLook(look -> look.withTurn(words.turn()));
      case "contrast" -> source.withLook(look -> look.withContrast(words.number(0, 100)));
      case "crop" -> source.withLook(look -> look.withCrop(words.box()));
      case "page" -> withPageFact(source, words.page(), words);
      case "tie" ->
          source.withTie(
              new BarTie(
                  words.next(),
                  words.next(),
                  words.after("bar").number(-HIGHEST_BAR, HIGHEST_BAR),
                  new ScanSpot(words.after("page").page(), words.after("at").fraction())));
      case "staff" ->
          source.withStaffChoice(
              new StaffChoice(
                  words.next(),
                  words.next(),
                  words.after("is").number(1, MOST_STAVES) - 1,
                  words.after("of").number(1, MOST_STAVES)));
      default -> throw new IllegalArgumentException("'" + kind + "' is not known");
    };
  }

  private static boolean holdsParts(TieWords words) {
    boolean parts = words.takes("parts");
    if (!parts) {
      words.after("score");
    }
    return parts;
  }

  private static ScanSource withPageFact(ScanSource source, int page, TieWords words) {
    if (words.takes("turn")) {
      return source.withLook(look -> look.withPageTurn(page, words.turn()));
    }
    words.after("systems");
    List<StaffSystem> systems = new ArrayList<>();
    while (words.takes("/")) {
      List<Box> staves = new ArrayList<>();
      do {
        staves.add(words.box());
      } while (words.takes("+"));
      systems.add(new StaffSystem(List.copyOf(staves)));
    }
    return source.withSystems(page, Optional.of(new PageSystems(systems)));
  }

  private static List<String> facts(ScanSource source) {
    ScanLook look = source.look();
    List<String> facts = new ArrayList<>();
    facts.add(source.separateParts() ? "holds parts" : "holds score");
    if (look.turn() != 0) {
      facts.add("turn " + look.turn());
    }
    if (look.contrast() != 0) {
      facts.add("contrast " + look.contrast());
    }
    if (!look.crop().equals(ScanLook.WHOLE_PAGE)) {
      facts.add("crop " + TieWords.of(look.crop()));
    }
    new TreeMap<>(look.pageTurns())
        .forEach((page, turn) -> facts.add("page " + (page + 1) + " turn " + turn));
    new TreeMap<>(source.corrected())
        .forEach(
            (page, systems) -> facts.add("page " + (page + 1) + " systems" + wordsOf(systems)));
    source.staffChoices().stream()
        .map(
            it ->
                "staff "
                    + names(it.movement(), it.part())
                    + " is "
                    + (it.staff() + 1)
                    + " of "
                    + it.staves())
        .sorted()
        .forEach(facts::add);
    source.ties().stream()
        .sorted(
            Comparator.comparing(BarTie::movement)
                .thenComparing(BarTie::part)
                .thenComparingInt(BarTie::bar))
        .map(
            it ->
                "tie " + names(it.movement(), it.part()) + " bar " + it.bar() + wordsOf(it.spot()))
        .forEach(facts::add);
    return facts;
  }

  private static String names(String movement, String part) {
    return TieWords.quoted(movement) + " " + TieWords.quoted(part);
  }

  private static String wordsOf(ScanSpot spot) {
    return " page " + (spot.page() + 1) + " at " + TieWords.thousandths(spot.height());
  }

  private static String wordsOf(PageSystems systems) {
    return systems.all().stream()
        .map(
            system ->
                system.staves().stream()
                    .map(TieWords::of)
                    .collect(Collectors.joining(" + ", " / ", "")))
        .collect(Collectors.joining());
  }
}
