package lydown.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers a part's lines, so that those of one element that may overlap can be told apart. */
final class LineNumbers {
  private static final int HIGHEST = 16;

  private final Map<String, List<Object>> owners = new HashMap<>();

  /** An owner has one line open at most, and keeps its number. */
  int of(String element, Object owner) {
    List<Object> known = owners.computeIfAbsent(element, name -> new ArrayList<>());
    if (!known.contains(owner)) {
      known.add(owner);
    }
    return known.indexOf(owner) % HIGHEST + 1;
  }
}
