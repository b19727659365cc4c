package lydown.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lydown.work.Work;
import lydown.work.book.Selection;
import lydown.work.settings.PlainValues;
import org.jspecify.annotations.Nullable;

/**
 * How often each part stands in the file of all parts.
 *
 * @param usual for the parts that are not named; null leaves them to their settings
 */
public record Copies(@Nullable Integer usual, Map<String, Integer> byPart) {
  public static final Copies AS_SET = new Copies(null, Map.of());
  public static final int MOST = 99;

  /** From words such as {@code violino1=6}, and a bare number for all other parts. */
  public static Copies parse(List<String> words, WorkNames names) throws ExportException {
    Integer usual = null;
    Map<String, Integer> byPart = new HashMap<>();
    for (String word : words) {
      int sign = word.lastIndexOf('=');
      String number = word.substring(sign + 1).strip();
      if (!number.matches("[0-9]{1,2}")) {
        throw new ExportException(
            "'"
                + word
                + "' gives no number of copies from 0 to "
                + MOST
                + "; write viola=4, or 2 for every part");
      } else if (sign < 0) {
        usual = Integer.parseInt(number);
      } else {
        for (String part : names.parts(List.of(word.substring(0, sign).strip()))) {
          byPart.put(part, Integer.parseInt(number));
        }
      }
    }
    return new Copies(usual, Map.copyOf(byPart));
  }

  public int of(String part, Work work, String edition) {
    int set =
        work.settings(Selection.part(part).inEdition(edition))
            .get("copies", PlainValues::count)
            .orElse(1);
    return byPart.getOrDefault(part, Objects.requireNonNullElse(usual, Math.min(set, MOST)));
  }
}
