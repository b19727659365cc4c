package lydown.syntax;

import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.Span;
import org.jparsec.Parser;

/** The smallest parsers of the grammar: one construct each, spelled as a regular expression. */
final class Terminal {
  /** The inside of a quoted string. Possessive, so that a long one needs no stack. */
  static final String QUOTED = "(?:[^\"\\\\]++|\\\\.)*+";

  /** What a terminal matched, and where. */
  record Match(Line line, Matcher matcher) {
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
    Pattern pattern = Pattern.compile(regex);
    return new Anchored(starts, pattern)
        .toScanner(kind.name())
        .token()
        .map(
            token ->
                (line, reading) -> {
                  Matcher matcher = matcher(pattern, line.text(), token.index());
                  if (!matcher.lookingAt()) {
                    throw new IllegalStateException("a terminal no longer matches");
                  }
                  Item item = build.apply(new Match(line, matcher));
                  reading.highlight(kind, item.span());
                  return item;
                });
  }

  static String unescaped(String quoted) {
    return Line.composed(quoted.replaceAll("\\\\([\"\\\\])", "$1"));
  }

  private static Matcher matcher(Pattern pattern, CharSequence text, int from) {
    return pattern.matcher(text).useTransparentBounds(true).region(from, text.length());
  }

  private static final class Anchored extends org.jparsec.pattern.Pattern {
    private final String starts;
    private final Pattern pattern;

    Anchored(String starts, Pattern pattern) {
      this.starts = starts;
      this.pattern = pattern;
    }

    @Override
    public int match(CharSequence text, int begin, int end) {
      if (begin >= end || starts.indexOf(text.charAt(begin)) < 0) {
        return MISMATCH;
      }
      Matcher matcher = matcher(pattern, text, begin);
      return matcher.lookingAt() ? matcher.end() - begin : MISMATCH;
    }
  }
}
