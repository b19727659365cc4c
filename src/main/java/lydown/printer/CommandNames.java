package lydown.printer;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lydown.music.mark.LineStart;
import lydown.syntax.Commands;
import lydown.syntax.Commands.Meaning;

/** The command table read backwards: from what is meant to its first name. */
final class CommandNames {
  private static final Map<String, String> NAMES = names();

  private CommandNames() {}

  /** The name for a meaning that has no kinds, or takes its kind as an argument. */
  static String of(Meaning meaning) {
    return of(meaning, "");
  }

  static String of(Meaning meaning, Enum<?> kind) {
    return of(meaning, kind.name().toLowerCase(Locale.ROOT));
  }

  static String of(Meaning meaning, String kind) {
    return find(meaning, kind).orElseThrow();
  }

  static Optional<String> find(Meaning meaning, String kind) {
    return Optional.ofNullable(NAMES.get(meaning + " " + kind));
  }

  /** The name that starts this line and brings its words along, as {@code cresc} does. */
  static Optional<String> ofWorded(LineStart start) {
    String trend = start.trend().name().toLowerCase(Locale.ROOT);
    return find(Meaning.LINE_START, trend + " " + start.words());
  }

  private static Map<String, String> names() {
    Map<String, String> names = new HashMap<>();
    for (Commands.Entry entry : Commands.all()) {
      String words = entry.row().text("words");
      String kind = words.isEmpty() ? entry.value() : entry.row().text("trend") + " " + words;
      names.putIfAbsent(entry.meaning() + " " + kind, entry.name());
    }
    return Map.copyOf(names);
  }
}
