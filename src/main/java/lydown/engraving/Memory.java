package lydown.engraving;

import java.util.Map;

/** How much memory a LilyPond starts with, and how much it may keep after a job, in megabytes. */
enum Memory {
  /** LilyPond's own first heap. */
  SMALL(40, 450),
  /**
   * For long books, one after another: garbage is collected half as often, and restarts are rare.
   */
  LARGE(450, 850);

  // What a long book takes at its height, and a share for all else that runs.
  private static final long MEGABYTES_FOR_EACH = 1500;

  private final int firstHeap;
  private final int mostKept;

  Memory(int firstHeap, int mostKept) {
    this.firstHeap = firstHeap;
    this.mostKept = mostKept;
  }

  /** How many large LilyPonds a computer of this many bytes holds without swapping. */
  static int roomIn(long bytes) {
    return (int) Math.max(1, (bytes >> 20) / MEGABYTES_FOR_EACH);
  }

  boolean allows(int megabytes) {
    return megabytes <= mostKept;
  }

  /** The user's own values stay. */
  void tellCollector(Map<String, String> environment) {
    environment.putIfAbsent("GC_INITIAL_HEAP_SIZE", firstHeap + "M");
    // With LilyPond's own value of 1, a long score takes a fifth more memory and no less time.
    environment.putIfAbsent("GC_FREE_SPACE_DIVISOR", "4");
  }
}
