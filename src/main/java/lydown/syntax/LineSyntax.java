package lydown.syntax;

import java.util.Map;
import java.util.Objects;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import org.jparsec.Parser;

/** The short forms of slurs, beams, hairpins and the pedal. Each other line has only a name. */
final class LineSyntax {
  private static final Map<String, Mark> LINKS =
      Map.of(
          "(",
          LineStart.SLUR,
          ")",
          LineEnd.SLUR,
          "[",
          LineStart.BEAM,
          "]",
          LineEnd.BEAM,
          "~",
          Mark.Link.TIE,
          "\\(",
          LineStart.of(LineKind.PHRASING_SLUR),
          "\\)",
          new LineEnd(LineKind.PHRASING_SLUR));

  /** An opening sign stands before its note. */
  static final Parser<Draft> LINK =
      Terminal.of(
          Token.Kind.LINK,
          "()[]~\\",
          "~++|\\\\[()]|[^\\\\]",
          match -> {
            Mark mark =
                Objects.requireNonNull(
                    LINKS.get(match.text().startsWith("~") ? "~" : match.text()));
            return new Item.Marking(
                mark,
                mark instanceof LineStart ? Item.Binding.NEXT : Item.Binding.BEFORE,
                match.span());
          });

  private static final Parser<Draft> RELEASE =
      Terminal.of(Token.Kind.MARK, "\\", "\\\\\\*", match -> end(LineKind.SUSTAIN, match));

  static final Parser<Draft> SHORT_FORM = RELEASE;

  private LineSyntax() {}

  private static Item end(LineKind kind, Terminal.Match match) {
    return new Item.Marking(new LineEnd(kind), Item.Binding.BY_SPACE, match.span());
  }
}
