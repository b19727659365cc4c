package lydown.syntax;

import java.text.Normalizer;
import lydown.text.SourceFile;
import lydown.text.Span;

/**
 * One line made ready for the grammar: the comment is cut off, and what a word processor put for a
 * space or a quote is put back, character for character so that offsets hold.
 *
 * @param offset of its start in the file
 */
record Line(SourceFile file, int offset, String text, int length) {
  private static final String APOSTROPHES = "’‘′´";
  private static final String QUOTES = "“”„″";

  /** Prose and lyrics keep their typographic quotes, so only music asks for straight ones. */
  static Line of(SourceFile file, int start, int end, boolean straighten) {
    char[] chars = file.text().substring(start, end).toCharArray();
    int stringEnd = -1;
    int at = 0;
    for (; at < chars.length; at++) {
      char c = chars[at];
      if (isSpace(c)) {
        chars[at] = c == '\t' ? c : ' ';
      }
      if (at <= stringEnd) {
        continue;
      }
      if (startsComment(chars, at)) {
        break;
      } else if (c == '"' || QUOTES.indexOf(c) >= 0) {
        stringEnd = closingQuote(chars, at, straighten);
      } else if (straighten && APOSTROPHES.indexOf(c) >= 0) {
        chars[at] = '\'';
      }
    }
    return new Line(file, start, new String(chars, 0, at), chars.length);
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /** Text for people: accents are joined to their letters. */
  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  boolean hasComment() {
    return text.length() < length;
  }

  Span span(int from, int to) {
    return file.span(offset + from, offset + to);
  }

  private static boolean startsComment(char[] chars, int at) {
    boolean address = at > 1 && chars[at - 1] == ':' && Character.isLetter(chars[at - 2]);
    return chars[at] == '/'
        && at + 1 < chars.length
        && chars[at + 1] == '/'
        && !(address && at + 2 < chars.length && !isSpace(chars[at + 2]));
  }

  /** Where the string that opens here closes; where it opens if it never does. */
  private static int closingQuote(char[] chars, int open, boolean straighten) {
    boolean curly = chars[open] != '"';
    boolean escaped = false;
    for (int at = open + 1; at < chars.length; at++) {
      boolean quote = chars[at] == '"' || (curly && QUOTES.indexOf(chars[at]) >= 0);
      escaped = !escaped && chars[at - 1] == '\\';
      if (quote && straighten) {
        chars[open] = '"';
        chars[at] = '"';
      }
      if (quote && !escaped) {
        return at;
      }
    }
    return open;
  }
}
