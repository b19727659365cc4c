package lydown.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;

/** What to find. With {@code regex}, a replacement may name groups as {@code $1}. */
public record Search(String query, boolean matchCase, boolean wholeWord, boolean regex) {
  /** A pattern or replacement that cannot be used; the message is for the user. */
  public static final class Invalid extends Exception {
    private static final long serialVersionUID = 1;

    private Invalid(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /** The matches in order, none of them empty. Interrupting the thread stops a slow pattern. */
  public List<Span> in(SourceFile file) throws Invalid {
    return replacing(file.text(), "").stream()
        .map(edit -> file.span(edit.start(), edit.end()))
        .toList();
  }

  /** One edit for each match. */
  public List<TextEdit> replacing(String text, String replacement) throws Invalid {
    List<TextEdit> edits = new ArrayList<>();
    try {
      Matcher matcher = pattern().matcher(new Interruptible(text));
      String template = regex ? replacement : Matcher.quoteReplacement(replacement);
      StringBuilder expanded = new StringBuilder();
      int copied = 0;
      while (matcher.find()) {
        expanded.setLength(0);
        matcher.appendReplacement(expanded, template);
        if (matcher.end() > matcher.start()) {
          String filled = expanded.substring(matcher.start() - copied);
          edits.add(new TextEdit(matcher.start(), matcher.end(), filled));
        }
        copied = matcher.end();
      }
    } catch (PatternSyntaxException problem) {
      throw new Invalid(problem.getDescription(), problem);
    } catch (IllegalArgumentException | IndexOutOfBoundsException problem) {
      throw new Invalid(
          "In the replacement, $1 is a group; write \\$ for $ and \\\\ for \\", problem);
    } catch (StackOverflowError problem) {
      throw new Invalid("The pattern is too involved", problem);
    }
    return edits;
  }

  private Pattern pattern() {
    String core = regex ? query : Pattern.quote(query);
    return Pattern.compile(
        wholeWord ? "(?<![\\p{L}\\p{N}])(?:" + core + ")(?![\\p{L}\\p{N}])" : core,
        Pattern.MULTILINE | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
  }

  private record Interruptible(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
