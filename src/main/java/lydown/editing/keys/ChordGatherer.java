package lydown.editing.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes notes and chords of keys going down and up. A chord is complete when the first of its keys
 * is let go. A key that went down only just before that is the next note of a legato line.
 */
public final class ChordGatherer {
  private static final long STRUCK_TOGETHER_MILLIS = 45;
  private static final long HELD_TOGETHER_MILLIS = 130;

  private final Map<Integer, Long> waiting = new LinkedHashMap<>();

  /** Gives the keys that are down and not yet written. */
  public List<Integer> press(int key, long millis) {
    waiting.putIfAbsent(key, millis);
    return List.copyOf(waiting.keySet());
  }

  /** Gives the notes and chords that are now complete, in the order of playing. */
  public List<List<Integer>> release(int key, long millis) {
    List<List<Integer>> complete = new ArrayList<>();
    while (waiting.containsKey(key)) {
      long first = waiting.values().iterator().next();
      List<Integer> chord =
          waiting.entrySet().stream()
              .filter(
                  down ->
                      down.getValue() - first <= STRUCK_TOGETHER_MILLIS
                          || millis - down.getValue() >= HELD_TOGETHER_MILLIS)
              .map(Map.Entry::getKey)
              .toList();
      chord.forEach(waiting::remove);
      complete.add(chord);
    }
    return complete;
  }

  /** Forgets the keys of a device that has gone. */
  public void clear() {
    waiting.clear();
  }
}
