package lydown.printer;

import java.util.List;
import java.util.stream.Stream;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/** Spells durations, and knows the one that is in force in a file. */
final class Durations {
  private static final Fraction TRIPLET = Fraction.of(2, 3);
  private static final int LARGEST_FACTOR = 999;

  private @Nullable Rhythm inForce;

  /** Nothing if it is in force already. */
  String change(Rhythm rhythm) {
    if (rhythm.equals(inForce)) {
      return "";
    }
    inForce = rhythm;
    StringBuilder text = new StringBuilder(value(rhythm.value(), rhythm.dotAfterBarline()));
    for (Rhythm.Tuplet tuplet : rhythm.tuplets()) {
      text.append('%');
      if (tuplet.actual() != 3 || tuplet.normal() != 2) {
        text.append(tuplet.actual()).append('/').append(tuplet.normal());
      }
      if (tuplet.group() != null) {
        text.append('=').append(of(tuplet.group()));
      }
    }
    return switch (rhythm.grace()) {
      case NONE -> text.toString();
      case PLAIN -> "$" + text;
      case APPOGGIATURA -> text + "^";
      case ACCIACCATURA -> text + "`";
      case AFTER -> "$<" + text;
    };
  }

  static String of(NoteValue value) {
    return value(value, false);
  }

  static String lasting(Fraction length) {
    return of(valueLasting(length));
  }

  /** Values that add up to this length. */
  static List<NoteValue> filling(Fraction length) {
    List<NoteValue> values = NoteValue.filling(length);
    if (values.size() > 1) {
      return values;
    }
    NoteValue one = valueLasting(length);
    Fraction eighths = Fraction.of(length.times(8).floor(), 8);
    if (one.factor().numerator() <= LARGEST_FACTOR || eighths.isZero()) {
      return List.of(one);
    }
    return Stream.concat(
            NoteValue.filling(eighths).stream(), Stream.of(valueLasting(length.minus(eighths))))
        .toList();
  }

  /** With no plain value, so many of a plain one: {@code 8*5}, or {@code 8*2/3} for a triplet. */
  private static NoteValue valueLasting(Fraction length) {
    NoteValue plain = NoteValue.lasting(length);
    if (plain.factor().equals(Fraction.ONE)) {
      return plain;
    }
    NoteValue triplet = NoteValue.lasting(length.dividedBy(TRIPLET));
    if (triplet.dots() == 0 && triplet.factor().equals(Fraction.ONE)) {
      return new NoteValue(triplet.log(), 0, TRIPLET);
    }
    int log = Math.min(NoteValue.SHORTEST, Long.numberOfTrailingZeros(length.denominator()));
    return new NoteValue(log, 0, length.times(1L << log));
  }

  private static String value(NoteValue value, boolean dotAfterBarline) {
    int log = value.log();
    return (log == NoteValue.LONGEST ? "l" : log < 0 ? "0" : Integer.toString(1 << log))
        + ".".repeat(value.dots())
        + (dotAfterBarline ? "!" : "")
        + (value.factor().equals(Fraction.ONE) ? "" : "*" + value.factor());
  }
}
