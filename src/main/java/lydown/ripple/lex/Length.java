package lydown.ripple.lex;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;

/** A duration as Ripple writes it after a note. */
public record Length(NoteValue value, boolean dotAfterBarline) {
  public static final Length QUARTER = new Length(NoteValue.QUARTER, false);

  /** It has no groups of its own, so other patterns can hold it. */
  public static final String SHAPE =
      "(?:\\d{1,9}+|\\\\breve|\\\\longa)(?:\\.{1,9}+\\|?)?+`?+(?:\\*\\d{1,9}+(?:/\\d{1,9}+)?+){0,2}+";

  private static final Pattern PARTS = Pattern.compile("([^.`*]+)(\\.*)(\\|?)(`?)(.*)");
  private static final List<String> RIPPLE =
      List.of("\\longa", "\\breve", "1", "2", "4", "8", "16", "32", "64", "128", "256");
  private static final List<String> LYDOWN =
      List.of("l", "0", "1", "2", "4", "8", "6", "3", "64", "128", "256");
  private static final int MOST_DOTS = 4;
  private static final int LARGEST_FACTOR = 999;

  /** Empty if lydown has no such duration. */
  public static Optional<Length> parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int index = Math.max(RIPPLE.indexOf(parts.group(1)), LYDOWN.lastIndexOf(parts.group(1)));
    int dots = parts.group(2).length();
    Fraction factor = parts.group(4).isEmpty() ? Fraction.ONE : Fraction.of(2, 3);
    for (String ratio : parts.group(5).split("\\*", -1)) {
      String[] terms = (ratio.isEmpty() ? "1" : ratio).split("/", -1);
      long over = Long.parseLong(terms[0]);
      long under = terms.length > 1 ? Long.parseLong(terms[1]) : 1;
      if (over == 0 || under == 0) {
        return Optional.empty();
      }
      factor = factor.times(Fraction.of(over, under));
    }
    int log = index + NoteValue.LONGEST;
    boolean crossing = !parts.group(3).isEmpty() && log + dots <= NoteValue.SHORTEST;
    return index < 0
            || dots > MOST_DOTS
            || Math.max(factor.numerator(), factor.denominator()) > LARGEST_FACTOR
        ? Optional.empty()
        : Optional.of(new Length(new NoteValue(log, dots, factor), crossing));
  }

  /** The lydown duration that is this long. */
  public static String spell(Fraction length) {
    return new Length(NoteValue.lasting(length), false).inLydown();
  }

  /** What the next note takes if it states no duration. */
  public Length carried() {
    return new Length(value, false);
  }

  public String inLydown() {
    return LYDOWN.get(value.log() - NoteValue.LONGEST)
        + ".".repeat(value.dots())
        + (dotAfterBarline ? "!" : "")
        + (value.factor().equals(Fraction.ONE) ? "" : "*" + value.factor());
  }
}
