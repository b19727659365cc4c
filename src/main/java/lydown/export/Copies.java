package lydown.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How often each part stands in the file of all parts.
 *
 * @param usual for the parts that are not named
 */
public record Copies(int usual, Map<String, Integer> byPart) {
  public static final Copies ONE_EACH = new Copies(1, Map.of());
  public static final int MOST = 99;

  /** From words such as {@code violino1=6}, and a bare number for all other parts. */
  public static Copies parse(List<String> words, WorkNames names) throws ExportException {
    int usual = 1;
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

  int of(String part) {
    return byPart.getOrDefault(part, usual);
  }
}
