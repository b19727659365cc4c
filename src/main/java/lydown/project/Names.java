package lydown.project;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what people type into names of files that every system accepts. */
public final class Names {
  private static final int LONGEST = 60;
  private static final Pattern NUMBER = Pattern.compile("^(\\d{1,4})([a-z]?)(?:-|$)");
  private static final Pattern ROMAN = Pattern.compile("-(i{1,3}|iv|\\d+)$");
  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");
  private static final Set<String> SETTINGS_FILES = Set.of("work", "movement");

  private Names() {}

  /** "Jesu, meine Freude" gives {@code jesu-meine-freude}; with no letter or digit, it is empty. */
  public static String of(String typed) {
    String name =
        Normalizer.normalize(typed, Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
            .codePoints()
            .limit(LONGEST)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString()
            .replaceAll("^-|-$", "");
    return DEVICE.matcher(name).matches() ? name + "-1" : name;
  }

  /** "Violino II" gives {@code violino2}. */
  public static String ofPart(String typed) throws ProjectException {
    String name = ROMAN.matcher(required(typed)).replaceFirst(number -> arabic(number.group(1)));
    if (SETTINGS_FILES.contains(name)) {
      throw new ProjectException(
          "'" + name + "' is the name of a settings file, so no part can have it");
    }
    return name;
  }

  static String required(String typed) throws ProjectException {
    String name = of(typed);
    if (name.isEmpty()) {
      throw new ProjectException("a name needs a letter or a digit, and '" + typed + "' has none");
    }
    return name;
  }

  /** The 4 of {@code 04a-aria}, or 0. */
  static int numberOf(String movement) {
    Matcher number = NUMBER.matcher(movement);
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** The {@code 04a} of {@code 04a-aria}, or nothing. */
  static String prefixOf(String movement) {
    Matcher number = NUMBER.matcher(movement);
    return number.find() ? number.group(1) + number.group(2) : "";
  }

  /** The movement's name with another prefix, in place of any that it has. */
  static String prefixed(String prefix, String movement) {
    String rest = NUMBER.matcher(movement).replaceFirst("");
    return prefix.isEmpty() || rest.isEmpty() ? prefix + rest : prefix + "-" + rest;
  }

  static String prefix(int number) {
    return String.format(Locale.ROOT, "%02d", number);
  }

  private static String arabic(String number) {
    return number.equals("iv")
        ? "4"
        : number.startsWith("i") ? String.valueOf(number.length()) : number;
  }
}
