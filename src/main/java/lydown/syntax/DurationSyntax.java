package lydown.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.lane.Harmony;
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
  private static final String TUPLET = "%(?:(\\d++)/(\\d++))?+(?:=((?:l|\\d++)\\.*+))?+";
  private static final Pattern ONE_TUPLET = Pattern.compile(TUPLET);
  private static final int DEEPEST_TUPLET = 4;

  /** Group 6 holds all the tuplet signs, and group 10 the grace's. */
  private static final String TIMED = VALUE + "((?:" + TUPLET + ")*+)";

  private static final Pattern ALONE = Pattern.compile(VALUE);
  private static final List<String> NAMES =
      List.of("l", "0", "1", "2", "4", "8", "16", "32", "64", "128", "256");

  static final Parser<Draft> DURATION =
      Terminal.of(
          Token.Kind.DURATION,
          STARTS,
          "(?:\\$[\\^/<]?)?" + TIMED + "([°º^`]?)",
          match -> new Item.Duration(rhythm(match), match.span()));

  static final Parser<Draft> FIGURE_LENGTH =
      Terminal.of(
          Token.Kind.DURATION,
          STARTS,
          TIMED + "()(?=" + FigureSyntax.GROUP + ")",
          match -> new Item.FigureLength(rhythm(match).length(), match.span()));

  static final Parser<Draft> CHORD_SYMBOL =
      Terminal.of(
          Token.Kind.FIGURE,
          STARTS + "\"",
          "(?:" + TIMED + ")?()\"([^\"]*+)\"",
          DurationSyntax::chordSymbol);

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

  private static Item chordSymbol(Match match) {
    String text = match.group(11);
    Harmony harmony =
        text.isEmpty()
            ? null
            : Harmony.parse(text)
                .orElseThrow(
                    () ->
                        match.fault(
                            "this is not a chord symbol such as \"F#m7/A\"; text on a note looks like c\\\"text\""));
    return new Item.ChordSymbol(
        harmony, match.group(1).isEmpty() ? null : rhythm(match).length(), match.span());
  }

  /** Each further sign is a tuplet inside the one before. */
  private static Rhythm.@Nullable Tuplet tuplet(Match match) {
    if (match.group(6).isEmpty()) {
      return null;
    }
    Matcher signs =
        ONE_TUPLET
            .matcher(match.line().text())
            .region(match.matcher().start(6), match.matcher().end(6));
    Match sign = new Match(match.line(), signs);
    Rhythm.Tuplet tuplet = null;
    for (int depth = 1; signs.find(); depth++) {
      if (depth > DEEPEST_TUPLET) {
        throw match.fault("tuplets nest at most " + DEEPEST_TUPLET + " deep");
      }
      NoteValue group =
          sign.group(3).isEmpty()
              ? null
              : parse(sign.group(3))
                  .orElseThrow(
                      () -> sign.fault("'=' takes the duration that one bracket fills: 6%=4"));
      boolean triplet = sign.group(1).isEmpty();
      tuplet =
          new Rhythm.Tuplet(
              triplet ? 3 : ratio(sign, 1), triplet ? 2 : ratio(sign, 2), group, tuplet);
    }
    return tuplet;
  }

  private static int ratio(Match match, int group) {
    return match.group(group).isEmpty() ? 1 : match.number(group, 1, LARGEST_RATIO, "this number");
  }

  private static Rhythm.Grace grace(Match match) {
    String text = match.text();
    if (text.startsWith("$<")) {
      return Rhythm.Grace.AFTER;
    } else if (text.startsWith("$^") || text.endsWith("^")) {
      return Rhythm.Grace.APPOGGIATURA;
    } else if (text.startsWith("$/") || text.endsWith("`")) {
      return Rhythm.Grace.ACCIACCATURA;
    }
    return text.startsWith("$") || !match.group(10).isEmpty()
        ? Rhythm.Grace.PLAIN
        : Rhythm.Grace.NONE;
  }
}
