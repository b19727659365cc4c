package lydown.syntax;

import java.util.Map;
import java.util.Optional;
import lydown.syntax.Terminal.Match;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Barlines, repeats, bar indicators, and switches of voice and hand. */
public final class StructureSyntax {
  private static final int MOST_PASSES = 99;
  private static final int LAST_BAR = 99_999;
  private static final String BARLINE_TYPE = "\\[\\|:|:\\|\\](?:\\[\\|:)?|\\?\\||\\|'|[|.:]{1,8}+";
  private static final Map<String, String> SPELLINGS =
      Map.of("|:", ".|:", ":|", ":|.", ":|:", ":|.|:", "?|", "", "|'", ",");

  static final Parser<Draft> BARLINE =
      Parsers.or(
          Terminal.of(
              Token.Kind.BARLINE,
              "|",
              "\\|:\\*(\\d+)",
              match ->
                  new Item.RepeatStart(
                      match.number(1, 1, MOST_PASSES, "the number of passes"), match.span())),
          Terminal.of(Token.Kind.BARLINE, "|", "\\|\\*", match -> new Item.Ending(match.span())),
          Terminal.of(Token.Kind.BARLINE, "*", "\\*\\|", match -> new Item.RepeatEnd(match.span())),
          Terminal.of(
              Token.Kind.BARLINE,
              "[:?|.",
              BARLINE_TYPE,
              match -> new Item.Barline(barline(match.text()).orElseThrow(), match.span())));

  static final Parser<Draft> SWITCH =
      Parsers.or(
          Terminal.of(Token.Kind.STRUCTURE, "123456789u", "(.):(?![|.:])", StructureSyntax::voice),
          Terminal.of(
              Token.Kind.STRUCTURE,
              "rl",
              "(?<!\\S)(.):(?!\\S)",
              match -> new Item.Hand(match.group(1).equals("r") ? 0 : 1, match.span())),
          Terminal.of(
              Token.Kind.STRUCTURE,
              "(",
              "\\((?:end|(\\d+)(?::(\\d+))?)\\):",
              StructureSyntax::place));

  private StructureSyntax() {}

  /** LilyPond's name for a written barline. */
  public static Optional<String> barline(String written) {
    return written.matches(BARLINE_TYPE)
        ? Optional.of(SPELLINGS.getOrDefault(written, written))
        : Optional.empty();
  }

  private static Item voice(Match match) {
    int voice = match.group(1).equals("u") ? 0 : match.number(1, 1, 4, "the number of a voice");
    return new Item.VoiceSwitch(voice, match.span());
  }

  private static Item place(Match match) {
    if (match.group(1).isEmpty()) {
      return new Item.EndIndicator(match.span());
    }
    int beat = match.group(2).isEmpty() ? 1 : match.number(2, 1, 999, "the beat");
    return new Item.BarIndicator(
        match.number(1, 0, LAST_BAR, "the bar number"), beat, match.span());
  }
}
