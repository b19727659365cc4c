package lydown.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** Finds the movements, parts and editions that a user names, or lists the right ones. */
public record WorkNames(Work work) {
  private static final Pattern NUMBERED = Pattern.compile("0*(\\d{1,9})([a-z]?)(?:[-_. ](.*))?");

  private static final String OPENING = "opening";

  /** As the user calls them; none in a work of one unnamed movement. */
  public List<String> movements() {
    return work.movements().stream()
        .filter(movement -> !movement.name().isEmpty() || !movement.parts().isEmpty())
        .map(movement -> called(movement.name()))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Music that comes before the named movements has no name, and needs one to be chosen by. */
  String called(String name) {
    if (!name.isEmpty()) {
      return name;
    }
    List<String> names = work.movements().stream().map(MovementOutline::name).toList();
    String free = OPENING;
    while (names.contains(free)) {
      free += "_";
    }
    return names.stream().allMatch(String::isEmpty) ? name : free;
  }

  /** The work's own name for one of {@link #movements()}. */
  public String inWork(String movement) {
    return movement.equals(called("")) ? "" : movement;
  }

  /** Own and borrowed parts, also those that are not meant to be extracted. */
  public List<String> parts() {
    return work.movements().stream()
        .flatMap(movement -> movement.parts().stream())
        .map(PartOutline::name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The movements meant, in the work's order. */
  public List<String> movements(List<String> typed) throws ExportException {
    List<String> meant = new ArrayList<>();
    for (String word : typed) {
      List<String> found = movementsCalled(word);
      if (found.isEmpty()) {
        throw unknown("movement", word, movements());
      }
      meant.addAll(found);
    }
    return movements().stream().filter(meant::contains).toList();
  }

  /**
   * By name; else by the number that starts the name, where 4 means both 04a and 04b; else by the
   * rest of the name. Where no name has a number, a number is a position.
   */
  public List<String> movementsCalled(String word) {
    List<String> all = movements();
    List<String> named = matching(word, all);
    if (!named.isEmpty()) {
      return named;
    }
    Matcher typed = NUMBERED.matcher(word.toLowerCase(Locale.ROOT));
    boolean isNumber = typed.matches() && typed.group(3) == null;
    List<String> found = new ArrayList<>();
    boolean anyNumbered = false;
    for (String name : all) {
      Matcher own = NUMBERED.matcher(name.toLowerCase(Locale.ROOT));
      if (own.matches()) {
        anyNumbered = true;
        if (isNumber ? hasNumber(own, typed) : word.equalsIgnoreCase(own.group(3))) {
          found.add(name);
        }
      }
    }
    if (isNumber && !anyNumbered && typed.group(2).isEmpty()) {
      int position = Integer.parseInt(typed.group(1));
      return position >= 1 && position <= all.size() ? List.of(all.get(position - 1)) : List.of();
    }
    // A movement added to such music is numbered 2.
    boolean first = isNumber && (typed.group(1) + typed.group(2)).equals("1");
    return found.isEmpty() && first && all.contains(called("")) ? List.of(called("")) : found;
  }

  public List<String> parts(List<String> typed) throws ExportException {
    List<String> meant = new ArrayList<>();
    for (String word : typed) {
      meant.add(one("part", word, parts()));
    }
    return meant.stream().distinct().toList();
  }

  /** Empty for no edition. */
  public String edition(String typed) throws ExportException {
    return typed.isEmpty() ? typed : one("edition", typed, work.editions());
  }

  private static boolean hasNumber(Matcher own, Matcher typed) {
    return own.group(1).equals(typed.group(1))
        && (typed.group(2).isEmpty() || typed.group(2).equals(own.group(2)));
  }

  private static String one(String kind, String word, List<String> known) throws ExportException {
    return matching(word, known).stream().findFirst().orElseThrow(() -> unknown(kind, word, known));
  }

  private static List<String> matching(String word, List<String> known) {
    return known.contains(word)
        ? List.of(word)
        : known.stream().filter(word::equalsIgnoreCase).toList();
  }

  private static ExportException unknown(String kind, String word, List<String> known) {
    String right =
        known.isEmpty()
            ? "this work names no " + kind + "s"
            : "the " + kind + "s are: " + String.join(", ", known);
    return new ExportException("there is no " + kind + " '" + word + "'; " + right);
  }
}
