package lydown.importing.source;

import java.util.List;
import java.util.Optional;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;

/** Written values for lengths of time. */
public final class NoteLengths {
  private static final List<String> TYPES =
      List.of(
          "maxima long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th"
              .split(" ", -1));
  private static final int MOST_DOTS = 4;
  private static final int LARGEST_FACTOR = 999;

  private NoteLengths() {}

  /** What a type and its dots show; those beyond lydown's are stretched or shrunk. */
  static Optional<NoteValue> written(String type, int dots) {
    int log = TYPES.indexOf(type) - 3;
    if (log < -3) {
      return Optional.empty();
    }
    int known = Math.max(NoteValue.LONGEST, Math.min(NoteValue.SHORTEST, log));
    Fraction factor =
        log <= known ? Fraction.of(1L << (known - log)) : Fraction.of(1, 1L << (log - known));
    return Optional.of(new NoteValue(known, Math.min(dots, MOST_DOTS), factor));
  }

  public static Optional<NoteValue> plain(Fraction length) {
    for (int log = NoteValue.LONGEST; log <= NoteValue.SHORTEST; log++) {
      if (!length.isBefore(NoteValue.of(log, 0).length())) {
        for (int dots = 0; dots <= 3; dots++) {
          if (NoteValue.of(log, dots).length().equals(length)) {
            return Optional.of(NoteValue.of(log, dots));
          }
        }
        break;
      }
    }
    return Optional.empty();
  }

  /** The plain value of this length, or else the next longer one, shrunk. */
  public static NoteValue lasting(Fraction length) {
    int log = NoteValue.SHORTEST;
    while (log > NoteValue.LONGEST && NoteValue.of(log, 0).length().isBefore(length)) {
      log--;
    }
    return plain(length).orElse(stretched(NoteValue.of(log, 0), length));
  }

  static NoteValue stretched(NoteValue look, Fraction length) {
    return new NoteValue(
        look.log(), look.dots(), length.dividedBy(NoteValue.of(look.log(), look.dots()).length()));
  }

  /** Whether lydown's limit on factors allows it. */
  public static boolean canBeTyped(NoteValue value) {
    return Math.max(value.factor().numerator(), value.factor().denominator()) <= LARGEST_FACTOR;
  }
}
