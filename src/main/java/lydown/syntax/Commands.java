package lydown.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.music.mark.Mark;

/** The names that may follow a backslash, with a line of help for each. */
public final class Commands {
  /** What a name does. */
  public enum Kind {
    DYNAMIC,
    ARTICULATION,
    COMMAND
  }

  /**
   * One name.
   *
   * @param arguments an example with its colons, or empty if it needs none
   */
  public record Entry(String name, Kind kind, String arguments, String help) {}

  private static final Table TABLE = Table.load("syntax/commands.yml");
  private static final Map<String, Entry> ENTRIES = entries();

  private Commands() {}

  public static List<Entry> all() {
    return List.copyOf(ENTRIES.values());
  }

  public static Optional<Entry> named(String name) {
    return Optional.ofNullable(ENTRIES.get(name));
  }

  /** The mark of that name, if it is a dynamic or an articulation. */
  static Optional<Mark> mark(String name, Mark.Placement placement) {
    return named(name)
        .filter(entry -> entry.kind() != Kind.COMMAND)
        .map(
            entry ->
                entry.kind() == Kind.DYNAMIC
                    ? new Mark.Dynamic(name, TABLE.table("dynamics").list(name).get(0), placement)
                    : new Mark.Articulation(name.replace("fermataMarkup", "fermata"), placement));
  }

  private static Map<String, Entry> entries() {
    Map<String, Entry> entries = new LinkedHashMap<>();
    Table commands = TABLE.table("commands");
    for (String name : commands.keys()) {
      List<String> row = commands.list(name);
      entries.put(name, new Entry(name, Kind.COMMAND, row.get(0), row.get(1)));
    }
    Table dynamics = TABLE.table("dynamics");
    for (String name : dynamics.keys()) {
      entries.put(name, new Entry(name, Kind.DYNAMIC, "", dynamics.list(name).get(1)));
    }
    Table articulations = TABLE.table("articulations");
    for (String name : articulations.keys()) {
      entries.put(name, new Entry(name, Kind.ARTICULATION, "", articulations.text(name)));
    }
    return Collections.unmodifiableMap(entries);
  }
}
