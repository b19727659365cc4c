package lydown.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.syntax.Terminal.Match;
import lydown.text.Span;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Durations, with their dots, factors, tuplets and grace signs. */
public final class DurationSyntax {
  private static final int MOST_DOTS = 4;
  private static final int LARGEST_RATIO = 999;
  private static final String STARTS = "0123456789l$";
  private static final String VALUE = "(l|\\d++)(\\.*+)(!?)(?:\\*(\\d++)(?:/(\\d++))?)?+";
  private static final Pattern ALONE = Pattern.compile(VALUE);
  private static final List<String> NAMES =
      List.of("l", "0", "1", "2", "4", "8", "16", "32", "64", "128", "256");

  static final Parser<Draft> DURATION =
      Terminal.of(
          Token.Kind.DURATION,
          STARTS,
          "(?:\\$[\\^/]?)?" + VALUE + "(%(?:(\\d++)/(\\d++))?)?([°º^`]?)",
          match -> new Item.Duration(rhythm(match), match.span()));

  static final Parser<Draft> FIGURE_LENGTH =
      Terminal.of(
          Token.Kind.DURATION,
          STARTS,
          VALUE + "(%(?:(\\d++)/(\\d++))?)?()(?=" + FigureSyntax.GROUP + ")",
          match -> new Item.FigureLength(rhythm(match).length(), match.span()));

  private DurationSyntax() {}

  /** A duration standing alone, as in a setting: {@code 8.} or {@code 4*3}. */
  public static Optional<NoteValue> parse(String text) {
    Matcher matcher = ALONE.matcher(text);
    try {
      Line line = new Line(Span.NOWHERE.file(), 0, text, text.length());
      return matcher.matches() ? Optional.of(value(new Match(line, matcher))) : Optional.empty();
    } catch (Fault notADuration) {
      return Optional.empty();
    }
  }

  private static Rhythm rhythm(Match match) {
    NoteValue value = value(match);
    boolean dotAfterBarline = !match.group(3).isEmpty();
    if (dotAfterBarline && (value.dots() == 0 || value.log() + value.dots() > NoteValue.SHORTEST)) {
      throw match.fault("'!' moves a dot behind the barline, so it needs one before it: 4.!");
    }
    return new Rhythm(value, tuplet(match), grace(match), dotAfterBarline);
  }

  private static NoteValue value(Match match) {
    String name = match.group(1);
    int index = NAMES.indexOf(name.equals("6") ? "16" : name.equals("3") ? "32" : name);
    if (index < 0) {
      throw match.fault(
          "this is not a duration; there are l 0 1 2 4 8 16 (or 6) 32 (or 3) 64 128 256");
    } else if (match.group(2).length() > MOST_DOTS) {
      throw match.fault("a duration has at most " + MOST_DOTS + " dots");
    }
    Fraction factor = Fraction.of(ratio(match, 4), ratio(match, 5));
    return new NoteValue(index + NoteValue.LONGEST, match.group(2).length(), factor);
  }

  private static Rhythm.@Nullable Tuplet tuplet(Match match) {
    if (match.group(7).isEmpty()) {
      return match.group(6).isEmpty() ? null : Rhythm.Tuplet.TRIPLET;
    }
    return new Rhythm.Tuplet(ratio(match, 7), ratio(match, 8));
  }

  private static int ratio(Match match, int group) {
    return match.group(group).isEmpty() ? 1 : match.number(group, 1, LARGEST_RATIO, "this number");
  }

  private static Rhythm.Grace grace(Match match) {
    String text = match.text();
    if (text.startsWith("$^") || text.endsWith("^")) {
      return Rhythm.Grace.APPOGGIATURA;
    } else if (text.startsWith("$/") || text.endsWith("`")) {
      return Rhythm.Grace.ACCIACCATURA;
    }
    return text.startsWith("$") || !match.group(9).isEmpty()
        ? Rhythm.Grace.PLAIN
        : Rhythm.Grace.NONE;
  }
}
