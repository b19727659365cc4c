package lydown.music.time;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A written duration.
 *
 * @param log -2 for a longa, -1 a breve, 0 a whole note, 2 a quarter, up to 8
 * @param factor stretches the note without showing
 */
public record NoteValue(int log, int dots, Fraction factor) {
  public static final NoteValue QUARTER = of(2, 0);
  public static final int LONGEST = -2;
  public static final int SHORTEST = 8;

  // Every note is asked for its length many times at each key.
  private static final Fraction[] UNDOTTED =
      IntStream.rangeClosed(LONGEST, SHORTEST)
          .mapToObj(log -> lengthOf(log, 0))
          .toArray(Fraction[]::new);

  public static NoteValue of(int log, int dots) {
    return new NoteValue(log, dots, Fraction.ONE);
  }

  /** A plain or dotted value of this length if there is one, else a stretched whole note. */
  public static NoteValue lasting(Fraction length) {
    for (int log = 0; log <= SHORTEST; log++) {
      for (int dots = 0; dots <= 2; dots++) {
        if (of(log, dots).length().equals(length)) {
          return of(log, dots);
        }
      }
    }
    return new NoteValue(0, 0, length);
  }

  /** Plain and dotted values that add up to this length, longest first. */
  public static List<NoteValue> filling(Fraction length) {
    List<NoteValue> values = new ArrayList<>();
    Fraction left = length;
    for (int log = 0; log <= SHORTEST && !left.isZero(); log++) {
      while (!left.isBefore(of(log, 0).length())) {
        NoteValue value = of(log, of(log, 1).length().equals(left) ? 1 : 0);
        values.add(value);
        left = left.minus(value.length());
      }
    }
    if (!left.isZero()) {
      return List.of(lasting(length));
    }
    return values;
  }

  public Fraction length() {
    boolean listed = dots == 0 && log >= LONGEST && log <= SHORTEST;
    return (listed ? UNDOTTED[log - LONGEST] : lengthOf(log, dots)).times(factor);
  }

  private static Fraction lengthOf(int log, int dots) {
    return Fraction.of(4 * ((2L << dots) - 1), 1L << (log + 2 + dots));
  }
}
