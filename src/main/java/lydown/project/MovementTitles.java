package lydown.project;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a {@code movement_title} setting in step with its movement's name. */
final class MovementTitles {
  private static final Pattern LINE = Pattern.compile("(?im)^-\\h*movement_title\\h*:.*\\n?");
  private static final Pattern NUMBER =
      Pattern.compile("(?im)^(-\\h*movement_title\\h*:\\h*)\\d+[a-z]?(?=\\.)");

  private MovementTitles() {}

  static String retitled(String settings, String name, String typed) {
    String title = Starters.movementTitle(name, typed);
    Matcher line = LINE.matcher(settings);
    return line.find() ? line.replaceFirst(Matcher.quoteReplacement(title)) : title + settings;
  }

  static String renumbered(String settings, String name) {
    String number = Names.prefixOf(name).replaceFirst("^0+(?=\\d)", "");
    return number.isEmpty()
        ? settings
        : NUMBER.matcher(settings).replaceFirst(found -> found.group(1) + number);
  }

  /** For music that becomes a movement: with nothing typed, a title of its own stays. */
  static String entitled(String settings, String name, String typed) {
    return typed.isBlank() ? settings : retitled(settings, name, typed);
  }
}
