package lydown.printer;

import java.util.regex.Pattern;
import lydown.music.lane.Lyrics;
import lydown.music.mark.StyledText;
import lydown.syntax.Escapes;

/** Users' words, spelled for each place where they can stand so that they stay words there. */
final class Literals {
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Z}\\uFEFF\\u200B&&[^\\n ]]");
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}(][-\\p{L}\\p{N}.+#=()_^*]*");
  private static final Pattern IN_QUOTES = Pattern.compile("\\\\(?!\\|)|\"");
  private static final Pattern IN_SETTING = Pattern.compile("\\\\(?=[n|])|(?<=/)/");
  private static final Pattern ADDRESS = Pattern.compile("(?<=\\b[a-z]{2,5}:/)\\\\\\|(?=/\\w)");
  private static final Pattern IN_TEXT = Pattern.compile("\\\\(?=[|_^\\n]|$)|[_^]");
  private static final Pattern IN_PROSE = Pattern.compile("\\\\|[_^]|(?<=/)/");
  private static final Pattern OPENING_PROSE = Pattern.compile("[-=]|\\d{1,2}\\.( |$)");
  private static final Pattern IN_SYLLABLE = Pattern.compile("[-_ \\\\]|(?<=^\\d{1,2})\\.$");
  private static final Pattern SIGN_IN_SYLLABLE = Pattern.compile("~|(?<=/)/");
  private static final Pattern IN_TEMPO = Pattern.compile("\\\\(?=[|\\n])|(?<=[\\d.l] ?)=");

  private Literals() {}

  static String settingValue(String text) {
    String value = escaped(IN_SETTING, spaced(text).strip());
    return ADDRESS.matcher(value).replaceAll("").replace("\n", "\\n");
  }

  /** With its colon, and in quotes unless it is one plain word. */
  static String argument(String text) {
    return ":" + (BARE.matcher(text).matches() ? text : quoted(text));
  }

  static String quoted(String text) {
    return '"' + IN_QUOTES.matcher(spaced(text).replace('\n', ' ')).replaceAll("\\\\$0") + '"';
  }

  /** Words that look like a metronome mark stay words. */
  static String tempoWords(String text) {
    return argument(withBreaks(escaped(IN_TEMPO, text)));
  }

  /** Text on a note, in its quotes. Braces round it would make it LilyPond's markup. */
  static String text(StyledText text) {
    String words = styled(text, IN_TEXT);
    return quoted(words.startsWith("{") ? Escapes.SIGN + words : words);
  }

  /** A line of a text page, which must not start like a stream, a setting or a new verse. */
  static String prose(StyledText text) {
    String words = styled(text, IN_PROSE).strip();
    return OPENING_PROSE.matcher(words).lookingAt() ? Escapes.SIGN + words : words;
  }

  static String syllable(String text) {
    String words = IN_SYLLABLE.matcher(spaced(text).replace('\n', ' ')).replaceAll("\\\\$0");
    return escaped(SIGN_IN_SYLLABLE, words).replace(Lyrics.ELISION, "~");
  }

  private static String styled(StyledText text, Pattern signs) {
    StringBuilder out = new StringBuilder();
    for (StyledText.Run run : text.runs()) {
      if (!run.text().isEmpty()) {
        String lines = (run.italic() ? "_" : "") + (run.bold() ? "__" : "");
        String caps = run.smallCaps() ? "^" : "";
        out.append(caps).append(lines);
        out.append(withBreaks(escaped(signs, spaced(run.text()))));
        out.append(lines).append(caps);
      }
    }
    return out.toString();
  }

  private static String escaped(Pattern signs, String text) {
    return signs.matcher(text).replaceAll("\\\\|$0");
  }

  private static String withBreaks(String text) {
    return text.replace("\n", Escapes.SIGN + "n");
  }

  /** Lydown reads every kind of space as the plain one, and some control signs as a line's end. */
  private static String spaced(String text) {
    return UNSEEN.matcher(text).replaceAll(" ");
  }
}
