package lydown.syntax;

import java.util.Map;
import java.util.Objects;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import org.jparsec.Parser;
import org.jparsec.Parsers;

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

  /** Unless it aligns a text, or is an accent or marcato in front of a chord, figures or lyrics. */
  private static final Parser<Draft> HAIRPIN =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\(?![_^](?:"
              + NoteSyntax.WHOLE_CHORD
              + "|"
              + FigureSyntax.GROUP
              + "))([_^|]?)"
              + "(<(?!instr|\")|>>(?!(?:\\(\\d+\\))?\"))(?::\"("
              + Terminal.QUOTED
              + ")\")?",
          LineSyntax::hairpin);

  /** Before a name or an override, the same sign means "once". Notes are neither. */
  private static final Parser<Draft> HAIRPIN_END =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\!(?!\\\\[A-Z])(?=[a-hlrsRS]*+(?![A-Za-z]))(?![A-Za-z]++"
              + CommandSyntax.ARGUMENT
              + ")",
          match -> end(LineKind.SWELL, match));

  static final Parser<Draft> SHORT_FORM = Parsers.or(HAIRPIN, HAIRPIN_END, RELEASE);

  private LineSyntax() {}

  private static Item hairpin(Terminal.Match match) {
    LineStart.Trend trend =
        match.group(2).equals("<") ? LineStart.Trend.LOUDER : LineStart.Trend.SOFTER;
    Mark start =
        LineStart.of(
            LineKind.SWELL,
            trend,
            Terminal.unescaped(match.group(3)),
            MarkSyntax.placement(match.group(1)));
    return new Item.Marking(start, Item.Binding.BY_SPACE, match.span());
  }

  private static Item end(LineKind kind, Terminal.Match match) {
    return new Item.Marking(new LineEnd(kind), Item.Binding.BY_SPACE, match.span());
  }
}
