package lydown.work.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lydown.music.sign.Clef;
import lydown.syntax.DurationSyntax;
import lydown.syntax.StructureSyntax;
import lydown.text.Spelling;

/**
 * One row of the settings table.
 *
 * @param key with its group, as in {@code layout/indent}
 * @param values the choices, or for other types some examples
 * @param defaultValue empty if there is none, or if it depends on the part or the kind of book
 */
public record KnownSetting(
    String key, Type type, List<String> values, String defaultValue, String help) {
  private static final double SMALLEST_POINTS = 10;

  /** What a value looks like. */
  public enum Type {
    /** Holds other settings. */
    GROUP,
    /** Holds settings with names of the user's choice. */
    NAMES,
    LIST,
    TEXT,
    CHOICE,
    FLAG,
    KEY,
    TIME,
    DURATION,
    CLEF,
    SPEED,
    BARLINE,
    COUNT,
    NUMBER,
    LENGTH,
    STAFF_HEIGHT,
    SIZE,
    PAPER,
    SOUND,
    INSTRUMENT,
    TRANSPOSITION,
    INSTRUMENT_KEY,
    PERCUSSION,
    MODES,
    STREAMS,
    EMPTY_STAVES
  }

  /** The key without its group. */
  public String name() {
    return key.substring(key.indexOf('/') + 1);
  }

  /** The value in its usual spelling, if it is one that this setting takes. */
  public Optional<String> accept(String value) {
    String word = value.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    if (resets(word)) {
      return Optional.of(defaultValue);
    }
    return switch (type) {
      case INSTRUMENT -> Optional.of(value).filter(name -> !Instruments.of(name).name().isEmpty());
      case GROUP, NAMES, LIST, TEXT -> Optional.of(value);
      case CHOICE, SOUND, PERCUSSION ->
          values.stream().filter(choice -> sameWords(choice, word)).findFirst();
      case EMPTY_STAVES ->
          word.startsWith("hide except ") && !word.equals("hide except first")
              ? Optional.of("hide except " + value.split("\\s+", 3)[2])
              : Optional.of(word).filter(values::contains);
      case MODES -> Optional.of(word).filter(modes -> !isMistyped(modes, List.of("score", "part")));
      case STREAMS ->
          Optional.of(word)
              .filter(
                  names ->
                      List.of("music", "lyrics", "figures", "chords")
                          .containsAll(PlainValues.names(names)));
      case BARLINE ->
          word.equals("none") ? Optional.of(word) : StructureSyntax.barline(value).map(ok -> value);
      default -> parsed(value).map(ok -> value);
    };
  }

  /** Why a value is not taken, and what may have been meant. */
  public String complaint(String value) {
    String start = "'" + value + "' is not a value of " + name();
    String suggestion =
        type == Type.KEY || value.length() < 3 ? "" : Spelling.suggestion(value, values);
    if (!suggestion.isEmpty()) {
      return start + suggestion;
    }
    return start
        + switch (type) {
          case LENGTH -> "; write a length up to 150mm, in mm, cm, in or pt";
          case STAFF_HEIGHT -> "; write a height from 2mm to 20mm, or a number of points";
          case COUNT, NUMBER -> "; write a number";
          default ->
              "; write for example: "
                  + String.join(", ", values.subList(0, Math.min(6, values.size())));
        };
  }

  /** Names and titles are left out, since "default" could be one. */
  private boolean resets(String word) {
    boolean isName =
        key.equals("part")
            || key.equals("movement")
            || key.startsWith("work/")
            || key.endsWith("title");
    return (word.equals("default") && !isName) || (type == Type.DURATION && word.equals("none"));
  }

  /** What is probably not meant, in a value that is taken all the same. */
  public Optional<String> doubt(String value) {
    return type == Type.STAFF_HEIGHT
            && PlainValues.number(value).filter(points -> points < SMALLEST_POINTS).isPresent()
        ? Optional.of(
            "a number with no unit is in points, and this staff is too small to read; did you mean "
                + value
                + "mm?")
        : Optional.empty();
  }

  private Optional<?> parsed(String value) {
    return switch (type) {
      case FLAG -> PlainValues.flag(value);
      case KEY -> MusicValues.key(value);
      case TIME -> MusicValues.metre(value);
      case DURATION -> DurationSyntax.parse(value);
      case CLEF -> Clef.named(value);
      case SPEED -> MusicValues.speed(value);
      case COUNT -> PlainValues.count(value);
      case NUMBER -> PlainValues.number(value);
      case LENGTH -> PlainValues.length(value);
      case STAFF_HEIGHT -> PlainValues.staffHeight(value);
      case SIZE -> PlainValues.size(value);
      case PAPER -> PlainValues.paper(value);
      case TRANSPOSITION -> MusicValues.transposition(value);
      case INSTRUMENT_KEY -> InstrumentKeys.read(value, Instruments.of(""));
      default -> Optional.of(value);
    };
  }

  private static boolean sameWords(String choice, String word) {
    return choice.replaceAll("[-_ ]", "").equals(word.replaceAll("[-_ ]", ""));
  }

  private static boolean isMistyped(String names, List<String> known) {
    return PlainValues.names(names).stream()
        .anyMatch(name -> !known.contains(name) && Spelling.nearest(name, known).isPresent());
  }
}
