package lydown.syntax;

import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.Span;
import org.jparsec.Parser;

/** The smallest parsers of the grammar: one construct each, spelled as a regular expression. */
final class Terminal {
  /** The inside of a quoted string. Possessive, so that a long one needs no stack. */
  static final String QUOTED = "(?:[^\"\\\\]++|\\\\.)*+";

  /** What a terminal matched, and where. */
  record Match(Line line, MatchResult matcher) {
    Span span() {
      return line.span(matcher.start(), matcher.end());
    }

    String text() {
      return matcher.group();
    }

    /** Empty if that group took no part. */
    String group(int number) {
      return Objects.requireNonNullElse(matcher.group(number), "");
    }

    int number(int group, int least, int most, String what) {
      String digits = group(group);
      if (digits.length() > 9 || Integer.parseInt(digits) > most) {
        throw fault(what + " is over the limit of " + most);
      } else if (Integer.parseInt(digits) < least) {
        throw fault(what + " must be at least " + least);
      }
      return Integer.parseInt(digits);
    }

    Fault fault(String message) {
      return new Fault(span(), message);
    }
  }

  private Terminal() {}

  /**
   * The expression may look behind its start.
   *
   * @param starts the characters that it can begin with, which spares most tries the expression
   */
  static Parser<Draft> of(
      Token.Kind kind, String starts, String regex, Function<Match, Item> build) {
    Anchored anchored = new Anchored(starts, Pattern.compile(regex));
    return anchored
        .toScanner(kind.name())
        .map(
            matched -> {
              MatchResult found = anchored.lastMatch();
              return (line, reading) -> {
                Item item = build.apply(new Match(line, found));
                reading.highlight(kind, item.span());
                return item;
              };
            });
  }

  static String unescaped(String quoted) {
    return Line.composed(quoted.replaceAll("\\\\([\"\\\\])", "$1"));
  }

  private static final class Anchored extends org.jparsec.pattern.Pattern {
    private final String starts;

    @SuppressWarnings("ThreadLocalUsage") // Each terminal is a constant.
    private final ThreadLocal<Matcher> matchers;

    Anchored(String starts, Pattern pattern) {
      this.starts = starts;
      this.matchers = ThreadLocal.withInitial(() -> pattern.matcher("").useTransparentBounds(true));
    }

    @Override
    public int match(CharSequence text, int begin, int end) {
      if (begin >= end || starts.indexOf(text.charAt(begin)) < 0) {
        return MISMATCH;
      }
      Matcher matcher = matchers.get().reset(text).region(begin, text.length());
      return matcher.lookingAt() ? matcher.end() - begin : MISMATCH;
    }

    /** The one that this thread has just made. */
    MatchResult lastMatch() {
      return matchers.get().toMatchResult();
    }
  }
}
