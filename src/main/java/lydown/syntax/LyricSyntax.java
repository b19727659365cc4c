package lydown.syntax;

import java.util.List;
import java.util.regex.Pattern;
import lydown.syntax.Item.Word;
import lydown.text.Span;
import org.jparsec.Parser;

/** Lyrics: syllables, hyphens and extenders. */
final class LyricSyntax {
  static final int MOST_STANZAS = 99;

  private static final Pattern WORD = Pattern.compile("-++|_++|(?:\\\\.|[^-_\\s])++");

  static final Parser<Draft> INLINE =
      Terminal.of(
          Token.Kind.LYRIC,
          ">",
          ">(?:\\((\\d+)\\))?\"(" + Terminal.QUOTED + ")\"",
          match ->
              new Item.Words(
                  match.group(1).isEmpty() ? 1 : match.number(1, 1, MOST_STANZAS, "the stanza"),
                  words(match.line(), match.matcher().start(2), match.matcher().end(2)),
                  true,
                  match.span()));

  private LyricSyntax() {}

  static List<Word> words(Line line, int from, int to) {
    return WORD.matcher(line.text())
        .region(from, to)
        .results()
        .map(found -> word(found.group(), line.span(found.start(), found.end())))
        .toList();
  }

  private static Word word(String text, Span span) {
    return switch (text.charAt(0)) {
      case '-' -> new Word(Word.Kind.HYPHEN, "", text.length(), span);
      case '_' -> new Word(Word.Kind.EXTENDER, "", text.length(), span);
      default -> {
        String plain = text.contains("\\") ? text.replaceAll("\\\\([-_\"\\\\])", "$1") : text;
        yield new Word(Word.Kind.SYLLABLE, plain, 1, span);
      }
    };
  }
}
