package lydown.printer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lydown.music.Movement;
import lydown.music.Part;

/** Gives a book's movements and parts names that a work's folder can hold and reads back. */
final class StoredNames {
  private static final int LONGEST = 60;
  private static final String UNNAMED = "music";
  private static final Pattern UNSAFE = Pattern.compile("[^-\\p{L}\\p{N}_ ]+");
  private static final Pattern EDGES = Pattern.compile("^[-_ ]+|[-_ ]+$");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)work|movement|con|prn|aux|nul|(com|lpt)\\d");

  private StoredNames() {}

  /** Only a lone movement may have no name, and folders are read in the order of their names. */
  static List<Movement> given(List<Movement> movements) {
    List<String> folders = movements.stream().map(movement -> safe(movement.name(), "")).toList();
    boolean inOrder = movements.size() == 1 || !folders.contains("");
    for (int at = 1; at < folders.size(); at++) {
      inOrder &= folders.get(at - 1).compareTo(folders.get(at)) < 0;
    }
    inOrder &= folders.stream().map(StoredNames::folded).distinct().count() == folders.size();
    int digits = Math.max(2, Integer.toString(movements.size()).length());
    Map<String, String> parts = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<Movement> named = new ArrayList<>();
    for (Movement movement : movements) {
      String folder = folders.get(named.size());
      if (!inOrder) {
        String number = Integer.toString(named.size() + 1);
        folder =
            "0".repeat(digits - number.length()) + number + (folder.isEmpty() ? "" : "-" + folder);
      }
      List<Part> renamed =
          movement.parts().stream()
              .map(
                  part ->
                      renamed(
                          part, parts.computeIfAbsent(part.name(), name -> unique(name, taken))))
              .toList();
      named.add(
          new Movement(
              folder,
              movement.title(),
              renamed,
              movement.bars(),
              movement.layout(),
              movement.matter()));
    }
    return named;
  }

  private static Part renamed(Part part, String name) {
    List<String> reduces = part.reduces().stream().map(other -> safe(other, UNNAMED)).toList();
    return new Part(name, part.title(), part.instrument(), part.staves(), part.layout(), reduces);
  }

  private static String unique(String wanted, Set<String> taken) {
    String stem = safe(wanted, UNNAMED);
    String name = stem;
    for (int number = 2; !taken.add(folded(name)); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  private static String safe(String wanted, String otherwise) {
    String name = UNSAFE.matcher(Normalizer.normalize(wanted, Normalizer.Form.NFC)).replaceAll("-");
    if (name.codePointCount(0, name.length()) > LONGEST) {
      name = name.substring(0, name.offsetByCodePoints(0, LONGEST));
    }
    name = EDGES.matcher(name).replaceAll("");
    return name.isEmpty() ? otherwise : RESERVED.matcher(name).matches() ? name + "-1" : name;
  }

  /** Some file systems do not tell capitals from small letters. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
