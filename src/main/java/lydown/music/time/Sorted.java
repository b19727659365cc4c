package lydown.music.time;

import java.util.List;
import java.util.function.Predicate;

/** Binary search in lists that are in order. */
public final class Sorted {
  private Sorted() {}

  /** The index from which all items pass the test; the size if none does. */
  public static <T> int firstWhere(List<T> items, Predicate<T> test) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(items.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
