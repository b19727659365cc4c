package lydown.syntax;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In words, {@code \|} makes the sign after it plain, whatever it would mean there, and {@code \|n}
 * is a new line. The pair is one that no older source has a use for.
 */
public final class Escapes {
  public static final String SIGN = "\\|";
  private static final Pattern ESCAPE = Pattern.compile("\\\\\\|(.)");
  private static final Pattern IN_SETTING = Pattern.compile("\\\\\\|?(n)|\\\\\\|(.)");

  private Escapes() {}

  /** The characters that are meant. */
  public static String resolved(String text) {
    return text.contains(SIGN) ? ESCAPE.matcher(text).replaceAll(Escapes::meant) : text;
  }

  /** The same length of text with its escapes blanked, to search for signs that count. */
  public static String masked(String text) {
    return text.contains(SIGN)
        ? ESCAPE.matcher(text).replaceAll(escape -> "\0".repeat(escape.group().length()))
        : text;
  }

  /** A setting's value also takes a plain {@code \n}. */
  static String resolvedInSetting(String value) {
    return IN_SETTING.matcher(value).replaceAll(Escapes::meant);
  }

  private static String meant(MatchResult escape) {
    String sign = escape.group(1) == null ? escape.group(2) : escape.group(1);
    return sign.equals("n") ? "\n" : Matcher.quoteReplacement(sign);
  }
}
