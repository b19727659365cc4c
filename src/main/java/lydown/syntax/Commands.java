package lydown.syntax;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lydown.music.mark.CommandTable;
import lydown.text.Table;

/** The names that may follow a backslash: what each means, and a line of help. */
public final class Commands {
  /** What a name does. Each is a section of {@code commands.yml}. */
  public enum Meaning {
    SETTING,
    BAR_NUMBER,
    TEMPO,
    LAST_METRE,
    MODE,
    PART_NAME,
    BREAK,
    PART_BREAK,
    SCORE_BREAK,
    NAVIGATION,
    REHEARSAL_MARK,
    NUMBERED_MARK,
    FICTA,
    SHORT_BARLINE,
    BEAMING,
    KNEE,
    BARLINE_ROOM,
    SLUR_SHAPE,
    STAFF_CHANGE,
    QUOTE,
    QUOTE_END,
    CUE,
    CUE_WHILE,
    CUE_END,
    CUE_FROM,
    NO_CUE,
    OTTAVA,
    BREATH,
    NOTE_SIZE,
    STEM_DIRECTION,
    HIDDEN_NOTES,
    HEADS,
    HEAD,
    PLACED_REST,
    DELAY,
    BEFORE_NOTE,
    PROPERTY,
    LOOK,
    CHANGES_TIME,
    DYNAMIC,
    ARTICULATION,
    ORNAMENT,
    FERMATA,
    ARPEGGIO,
    LINK,
    TREMOLO,
    LINE_START,
    LINE_END,
    EDITORIAL,
    REMARK,
    ATTACHED;

    private static final Set<Meaning> MARKS =
        Collections.unmodifiableSet(EnumSet.range(DYNAMIC, ATTACHED));

    /** Whether it belongs to a note. */
    public boolean isMark() {
      return MARKS.contains(this);
    }
  }

  /** One row of the table, whose head explains the columns. */
  public record Entry(String name, Meaning meaning, Table row) {
    /** An example with its colons, or empty if it needs none. */
    public String arguments() {
      return row.text("example");
    }

    public String help() {
      return row.text("help");
    }

    public String value() {
      return row.text("is");
    }

    public <E extends Enum<E>> E value(Class<E> type) {
      return constant(type, value());
    }

    /** Whether a work's own definition of the name wins. */
    public boolean yields() {
      return row.flag("yields");
    }

    public String usage() {
      return "write this command like \\" + name + arguments();
    }
  }

  private static final Map<String, Entry> ENTRIES = entries();

  private Commands() {}

  public static List<Entry> all() {
    return List.copyOf(ENTRIES.values());
  }

  public static Optional<Entry> named(String name) {
    return Optional.ofNullable(ENTRIES.get(name));
  }

  /** The first name for that meaning whose {@code is} is this constant, for writing lydown. */
  public static String nameOf(Meaning meaning, Enum<?> value) {
    return ENTRIES.values().stream()
        .filter(entry -> entry.meaning == meaning && entry.value().equalsIgnoreCase(value.name()))
        .findFirst()
        .orElseThrow()
        .name();
  }

  static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }

  private static Map<String, Entry> entries() {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (String section : CommandTable.SECTIONS.keys()) {
      Table rows = CommandTable.SECTIONS.table(section);
      Meaning meaning = constant(Meaning.class, section);
      rows.keys().forEach(name -> entries.put(name, new Entry(name, meaning, rows.table(name))));
    }
    return Collections.unmodifiableMap(entries);
  }
}
