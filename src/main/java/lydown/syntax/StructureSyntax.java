package lydown.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.sign.Barline;
import lydown.syntax.Terminal.Match;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Barlines, repeats, bar indicators, and switches of voice and hand. */
public final class StructureSyntax {
  private static final int MOST_PASSES = 99;
  private static final int LAST_BAR = 99_999;
  private static final String HANDS = "rlp";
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
          Terminal.of(
              Token.Kind.BARLINE,
              "|",
              "\\|\\*(?:\\(([1-9]\\d?(?:[-,][1-9]\\d?)*+)\\)(?!:))?",
              match -> new Item.Ending(passes(match.group(1)), match.span())),
          Terminal.of(Token.Kind.BARLINE, "*", "\\*\\|", match -> new Item.RepeatEnd(match.span())),
          Terminal.of(
              Token.Kind.BARLINE,
              "[:?|.",
              BARLINE_TYPE,
              match -> new Item.WrittenBarline(barline(match.text()).orElseThrow(), match.span())));

  static final Parser<Draft> SWITCH =
      Parsers.or(
          Terminal.of(Token.Kind.STRUCTURE, "123456789u", "(.):(?![|.:])", StructureSyntax::voice),
          Terminal.of(
              Token.Kind.STRUCTURE,
              HANDS,
              "(?<!\\S)(.):(?!\\S)",
              match -> new Item.Hand(HANDS.indexOf(match.group(1)), match.span())),
          Terminal.of(
              Token.Kind.STRUCTURE,
              "(",
              "\\((?:end|(\\d+)(?::(\\d+))?)\\):",
              StructureSyntax::place));

  private StructureSyntax() {}

  public static Optional<Barline> barline(String written) {
    return written.matches(BARLINE_TYPE)
        ? Optional.of(Barline.of(SPELLINGS.getOrDefault(written, written)))
        : Optional.empty();
  }

  /** The inverse of {@link #barline}. */
  public static String written(Barline barline) {
    return SPELLINGS.entrySet().stream()
        .filter(spelling -> spelling.getValue().equals(barline.picture()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(barline.picture());
  }

  /** As in {@code 1,3} or {@code 1-3}. */
  private static List<Integer> passes(String list) {
    return Stream.of(list.split(",", -1))
        .filter(range -> !range.isEmpty())
        .map(
            range ->
                Stream.of(range.split("-", -1)).mapToInt(Integer::parseInt).summaryStatistics())
        .flatMap(range -> IntStream.rangeClosed(range.getMin(), range.getMax()).boxed())
        .distinct()
        .sorted()
        .toList();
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
