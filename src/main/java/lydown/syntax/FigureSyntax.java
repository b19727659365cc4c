package lydown.syntax;

import java.util.List;
import java.util.regex.Pattern;
import lydown.music.lane.FigureGroup.Accidental;
import lydown.music.lane.FigureGroup.Figure;
import lydown.music.lane.FigureGroup.Stroke;
import lydown.syntax.Terminal.Match;
import org.jparsec.Parser;

/** Groups of bass figures. */
final class FigureSyntax {
  private static final String FIGURE = "([1-9])([-+!`\\\\']*+)|[#bh_]";
  private static final Pattern ONE_FIGURE = Pattern.compile(FIGURE);

  /** Two or more flats and nothing else are a chord. */
  static final String GROUP = "<(?!b[b h#]++>)(?:[-.]|(?:[1-9][-+!`\\\\']*+|[#bh_ ])*+)>";

  static final Parser<Draft> FIGURES =
      Terminal.of(Token.Kind.FIGURE, "<", GROUP, FigureSyntax::group);

  private FigureSyntax() {}

  private static Item group(Match match) {
    if (match.text().equals("<->") || match.text().equals("<.>")) {
      return new Item.FigureLine(match.text().equals("<->"), match.span());
    }
    List<Figure> figures =
        ONE_FIGURE.matcher(match.text()).results().map(found -> figure(found.group())).toList();
    return new Item.Figures(figures, match.span());
  }

  private static Figure figure(String text) {
    int number = Character.isDigit(text.charAt(0)) ? text.charAt(0) - '0' : 0;
    Stroke stroke =
        has(text, "`\\") ? Stroke.BACKWARD : has(text, "'") ? Stroke.FORWARD : Stroke.NONE;
    return new Figure(number, accidental(text), stroke, text.equals("_"));
  }

  private static Accidental accidental(String text) {
    if (has(text, "+#")) {
      return Accidental.SHARP;
    } else if (has(text, "-b")) {
      return Accidental.FLAT;
    }
    return has(text, "!h") ? Accidental.NATURAL : Accidental.NONE;
  }

  private static boolean has(String text, String signs) {
    return text.chars().anyMatch(c -> signs.indexOf(c) >= 0);
  }
}
