package lydown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.lane.Lyrics;
import lydown.syntax.Item.Word;
import lydown.text.Span;
import org.jparsec.Parser;

/** Lyrics: syllables, hyphens and extenders. */
final class LyricSyntax {
  static final int MOST_STANZAS = 99;

  private static final Pattern WORD = Pattern.compile("-++|_++|(?:\\\\.|[^-_\\s])++");

  private static final Pattern SIGN = Pattern.compile("\\\\\\|(.)|\\\\([-_. \"\\\\])|~");
  private static final Pattern STANZA_NUMBER = Pattern.compile("\\d{1,2}\\.");

  static final Parser<Draft> INLINE =
      Terminal.of(
          Token.Kind.LYRIC,
          ">",
          ">(?:\\((\\d+)\\))?\"(" + Terminal.QUOTED + ")\"",
          match ->
              new Item.Words(
                  match.group(1).isEmpty() ? 1 : match.number(1, 1, MOST_STANZAS, "the stanza"),
                  0,
                  words(match.line(), match.matcher().start(2), match.matcher().end(2)),
                  true,
                  match.span()));

  private LyricSyntax() {}

  static List<Word> words(Line line, int from, int to) {
    List<Word> words = new ArrayList<>();
    Matcher found = WORD.matcher(line.text()).region(from, to);
    while (found.find()) {
      Span span = line.span(found.start(), found.end());
      boolean alone =
          (found.start() == from || Line.isSpace(line.text().charAt(found.start() - 1)))
              && (found.end() == to || Line.isSpace(line.text().charAt(found.end())));
      if (alone && found.group().equals("_")) {
        words.add(new Word(Word.Kind.SKIP, "", 1, span));
      } else if (alone
          && STANZA_NUMBER.matcher(found.group()).matches()
          && words.stream().allMatch(word -> word.kind() == Word.Kind.SKIP)) {
        words.add(new Word(Word.Kind.LABEL, found.group(), 1, span));
      } else {
        words.add(word(found.group(), span));
      }
    }
    return List.copyOf(words);
  }

  private static Word word(String text, Span span) {
    return switch (text.charAt(0)) {
      case '-' -> new Word(Word.Kind.HYPHEN, "", text.length(), span);
      case '_' -> new Word(Word.Kind.EXTENDER, "", text.length(), span);
      default ->
          new Word(Word.Kind.SYLLABLE, SIGN.matcher(text).replaceAll(LyricSyntax::meant), 1, span);
    };
  }

  private static String meant(MatchResult sign) {
    String escaped = sign.group(1) == null ? sign.group(2) : sign.group(1);
    return escaped == null ? Lyrics.ELISION : Matcher.quoteReplacement(escaped);
  }
}
