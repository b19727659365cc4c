package lydown.music.mark;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import lydown.text.Table;

/** The rows of {@code commands.yml}, in sections that are named for what their rows mean. */
public final class CommandTable {
  public static final Table SECTIONS = Table.load("commands.yml");

  private CommandTable() {}

  /** A value for each row of the section, by its name and in the table's order. */
  static <T> Map<String, T> read(String section, BiFunction<String, Table, T> reader) {
    Table rows = SECTIONS.table(section);
    Map<String, T> values = new LinkedHashMap<>();
    rows.keys().forEach(name -> values.put(name, reader.apply(name, rows.table(name))));
    return Collections.unmodifiableMap(values);
  }
}
