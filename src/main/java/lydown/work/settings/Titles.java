package lydown.work.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The printed titles that the names of parts and movements give. */
public final class Titles {
  private static final Pattern MOVEMENT = Pattern.compile("0*(\\d+[a-z]?)(?:[-_ .]+(.*))?");
  private static final Pattern PART = Pattern.compile("(\\d{0,2})[-_ ]?(\\D.*?)[-_ ]?(\\d{0,2})");
  private static final List<String> UNITS =
      List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
  private static final Set<String> SMALL_WORDS =
      Set.of(
          "a al and d da das de del der des di die du e en et for in la le les of pour the und"
              .split(" "));

  private Titles() {}

  /** {@code 04a-aria} gives "4a. Aria". */
  public static String ofMovement(String name) {
    Matcher numbered = MOVEMENT.matcher(name);
    return numbered.matches()
        ? (numbered.group(1)
                + ". "
                + capitalised(Objects.requireNonNullElse(numbered.group(2), "")))
            .strip()
        : capitalised(name);
  }

  /** {@code violino2} gives "Violino II". */
  public static String ofPart(String name) {
    Matcher part = PART.matcher(name);
    if (!part.matches()) {
      return name;
    }
    String numbers =
        Stream.of(part.group(1), part.group(3))
            .filter(digits -> !digits.isEmpty())
            .map(Titles::roman)
            .collect(Collectors.joining("/"));
    return (capitalised(part.group(2)) + " " + numbers).strip();
  }

  private static String roman(String digits) {
    int number = Integer.parseInt(digits);
    return number == 0 || number >= 40 ? digits : "X".repeat(number / 10) + UNITS.get(number % 10);
  }

  private static String capitalised(String name) {
    List<String> words = new ArrayList<>();
    for (String word : name.split("[-_ ]+", -1)) {
      if (!word.isEmpty()) {
        int first = word.offsetByCodePoints(0, 1);
        boolean small = !words.isEmpty() && SMALL_WORDS.contains(word);
        words.add(
            small
                ? word
                : word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first));
      }
    }
    return String.join(" ", words).replace(" d ", " d’");
  }
}
