package lydown.music.sign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.pitch.Pitch;

/**
 * A clef.
 *
 * @param name as lydown calls it, which also tells its design: {@code treble_8}, {@code
 *     petrucci-c1}
 * @param line the one that it sits on, from the lowest, which is 1; for a percussion clef, the one
 *     that middle C stands on
 * @param octaves the notes sound so much higher than under the plain clef
 */
public record Clef(String name, Symbol symbol, int line, int octaves) implements Sign.OfStaff {
  /** The note that it marks. */
  public enum Symbol {
    G,
    C,
    F,
    PERCUSSION
  }

  /** The usual name of each clef comes before its others. */
  private static final Map<String, Clef> MODERN =
      modern(
          "treble G 2 0",
          "bass F 4 0",
          "alto C 3 0",
          "tenor C 4 0",
          "treble_8 G 2 -1",
          "bass_8 F 4 -1",
          "soprano C 1 0",
          "mezzosoprano C 2 0",
          "baritone C 5 0",
          "varbaritone F 3 0",
          "subbass F 5 0",
          "french G 1 0",
          "violin G 2 0",
          "percussion PERCUSSION 3 0",
          "varpercussion PERCUSSION 3 0",
          "tenorG G 2 -1",
          "G G 2 0",
          "G2 G 2 0",
          "GG G 2 -1",
          "C C 3 0",
          "F F 4 0",
          "varC C 3 0",
          "altovarC C 3 0",
          "tenorvarC C 4 0",
          "baritonevarC C 5 0",
          "baritonevarF F 3 0");

  private static final Pattern ANCIENT =
      Pattern.compile(
          "(neo|black)?mensural-c[1-5]|mensural-[fg]|petrucci-(c[1-5]|f[2-5]?|g[12]?)|kievan-do"
              + "|(vaticana|medicaea|hufnagel)-(do[1-3]|fa[12])");
  private static final Pattern NAME = Pattern.compile("(.+?)([_^](?:8|15|\\(8\\)|\\[8\\]))?");

  public static final Clef TREBLE = named("treble").orElseThrow();
  public static final Clef BASS = named("bass").orElseThrow();

  /** The percussion clef, with the notes where the treble clef has them, as drummers count. */
  public static final Clef DRUMS = new Clef("percussion", Symbol.PERCUSSION, 0, 0);

  public static List<String> modernNames() {
    return List.copyOf(MODERN.keySet());
  }

  public static Optional<Clef> named(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.matches()) {
      return Optional.empty();
    }
    String octave = Objects.requireNonNullElse(name.group(2), "");
    int octaves =
        octave.isEmpty() ? 0 : (octave.startsWith("_") ? -1 : 1) * (octave.endsWith("15") ? 2 : 1);
    return plain(name.group(1))
        .or(() -> plain(name.group(1).toLowerCase(Locale.ROOT)))
        .map(clef -> new Clef(clef.name + octave, clef.symbol, clef.line, clef.octaves + octaves));
  }

  /** The modern clef that looks so, if there is one. */
  public static Optional<Clef> of(Symbol symbol, int line, int octaves) {
    String octave = octaves == 0 ? "" : (octaves < 0 ? "_" : "^") + (7 * Math.abs(octaves) + 1);
    return MODERN.values().stream()
        .filter(clef -> clef.symbol == symbol && (clef.line == line || symbol == Symbol.PERCUSSION))
        .findFirst()
        .flatMap(clef -> named(clef.name + octave));
  }

  /** The note on the staff's middle line. */
  public Pitch middleLine() {
    Pitch marked =
        switch (symbol) {
          case G -> new Pitch(4, 4, 0);
          case F -> new Pitch(3, 3, 0);
          case C, PERCUSSION -> new Pitch(4, 0, 0);
        };
    return Pitch.atPosition(marked.staffPosition() + 7 * octaves + 2 * (3 - line), 0);
  }

  private static Optional<Clef> plain(String name) {
    if (!ANCIENT.matcher(name).matches()) {
      return Optional.ofNullable(MODERN.get(name));
    }
    String note = name.substring(name.indexOf('-') + 1);
    Symbol symbol = note.startsWith("g") ? Symbol.G : note.startsWith("f") ? Symbol.F : Symbol.C;
    int usual = symbol == Symbol.G ? 2 : symbol == Symbol.F ? 4 : 3;
    int number = Character.digit(note.charAt(note.length() - 1), 10);
    // Chant clefs are counted from the second line.
    return Optional.of(
        new Clef(name, symbol, number < 0 ? usual : note.length() > 2 ? number + 1 : number, 0));
  }

  private static Map<String, Clef> modern(String... rows) {
    Map<String, Clef> clefs = new LinkedHashMap<>();
    for (String row : rows) {
      String[] cells = row.split(" ", -1);
      clefs.put(
          cells[0],
          new Clef(
              cells[0],
              Symbol.valueOf(cells[1]),
              Integer.parseInt(cells[2]),
              Integer.parseInt(cells[3])));
    }
    return clefs;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
