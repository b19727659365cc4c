package lydown.work.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.music.Instrument;
import lydown.music.sign.Clef;
import lydown.text.Table;

/** The settings that exist, with a line of help for each. */
public final class SettingsTable {
  private static final Map<String, KnownSetting> BY_KEY = byKey();

  private SettingsTable() {}

  public static List<KnownSetting> all() {
    return BY_KEY.values().stream().distinct().toList();
  }

  /** By its key or another spelling of it: {@code layout/paper_size} finds {@code layout/paper}. */
  public static Optional<KnownSetting> named(String key) {
    return Optional.ofNullable(BY_KEY.get(key));
  }

  /** The names that may stand directly in this group; the top level's is empty. */
  public static List<String> namesIn(String group) {
    String prefix = group.isEmpty() ? "" : group + "/";
    return BY_KEY.keySet().stream()
        .filter(key -> key.startsWith(prefix) && key.indexOf('/', prefix.length()) < 0)
        .map(key -> key.substring(prefix.length()))
        .toList();
  }

  private static Map<String, KnownSetting> byKey() {
    Map<String, KnownSetting> settings = new LinkedHashMap<>();
    Table table = Table.load("work/settings.yml");
    for (String key : table.keys()) {
      Table row = table.table(key);
      KnownSetting.Type type = KnownSetting.Type.valueOf(row.text("type").toUpperCase(Locale.ROOT));
      List<String> values =
          switch (type) {
            case CLEF -> Clef.modernNames();
            case INSTRUMENT -> Instruments.all().stream().map(Instrument::name).toList();
            case SOUND -> Instruments.sounds();
            case PERCUSSION -> Stream.concat(DrumKits.names().stream(), Stream.of("none")).toList();
            default -> row.list("values");
          };
      KnownSetting setting =
          new KnownSetting(key, type, values, row.text("default"), row.text("help"));
      settings.put(key, setting);
      row.list("also").forEach(other -> settings.put(other, setting));
    }
    return Collections.unmodifiableMap(settings);
  }

  /**
   * Whether a line of this name is taken for a setting, and so cannot name a part under {@code
   * parts}.
   */
  public static boolean isName(String written) {
    String name = written.toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    return BY_KEY.containsKey(name) || BY_KEY.containsKey("layout/" + name);
  }
}
