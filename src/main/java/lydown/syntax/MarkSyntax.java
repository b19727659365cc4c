package lydown.syntax;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Alignment;
import lydown.music.mark.Mark.Link;
import lydown.music.mark.Mark.Placement;
import lydown.syntax.Terminal.Match;
import org.jparsec.Parser;

/** What is attached to a note: slurs, beams, ties, articulations, dynamics and text. */
public final class MarkSyntax {
  private static final Map<String, Link> LINKS =
      Map.of(
          "(", Link.SLUR_START,
          ")", Link.SLUR_END,
          "[", Link.BEAM_START,
          "]", Link.BEAM_END,
          "~", Link.TIE);

  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "_", "tenuto",
          ".", "staccato",
          "`", "staccatissimo",
          "\\^", "marcato",
          "\\+", "stopped",
          "\\_", "portato",
          "\\>", "accent",
          "\\-", "tenuto",
          "\\.", "staccato");

  static final Parser<Draft> LINK =
      Terminal.of(
          Token.Kind.LINK,
          "()[]~",
          "~++|.",
          match ->
              new Item.Marking(
                  Objects.requireNonNull(LINKS.get(match.text().substring(0, 1))), match.span()));

  /** A dot after a space is a barline. */
  static final Parser<Draft> SHORTHAND =
      Terminal.of(Token.Kind.MARK, "_.`\\", "[_`]|(?<=\\S)\\.|\\\\[-^+_>.]", MarkSyntax::shorthand);

  static final Parser<Draft> DOT = Terminal.of(Token.Kind.MARK, ".", ".", MarkSyntax::shorthand);

  static final Parser<Draft> NAMED =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\([_^]?)(" + markNames() + ")(?![A-Za-z])",
          match ->
              new Item.Marking(
                  Commands.mark(match.group(2), placement(match.group(1))).orElseThrow(),
                  match.span()));

  static final Parser<Draft> TEXT =
      Terminal.of(
          Token.Kind.TEXT,
          "\\",
          "\\\\([_^]?)([<>|]?)\"(" + Terminal.QUOTED + ")\"",
          MarkSyntax::text);

  static final Parser<Draft> SPEAKER =
      Terminal.of(
          Token.Kind.TEXT,
          ":",
          "::([^:|.][^:]*+)::",
          match -> new Item.Speaker(Line.composed(match.group(1).strip()), match.span()));

  private MarkSyntax() {}

  /** What {@code _} or {@code ^} before a name means. */
  public static Placement placement(String sign) {
    return switch (sign) {
      case "_" -> Placement.BELOW;
      case "^" -> Placement.ABOVE;
      default -> Placement.AUTO;
    };
  }

  /** The arrow points to where the text goes from its note, so {@code <} aligns its right end. */
  public static Alignment alignment(String sign) {
    return switch (sign) {
      case "<" -> Alignment.RIGHT;
      case "|" -> Alignment.CENTRE;
      default -> Alignment.LEFT;
    };
  }

  private static String markNames() {
    return Commands.all().stream()
        .filter(entry -> entry.kind() != Commands.Kind.COMMAND)
        .map(Commands.Entry::name)
        .collect(Collectors.joining("|"));
  }

  private static Item shorthand(Match match) {
    String name = Objects.requireNonNull(SHORTHANDS.get(match.text()));
    return new Item.Marking(new Mark.Articulation(name, Placement.AUTO), match.span());
  }

  private static Item text(Match match) {
    Placement placement = match.group(1).equals("_") ? Placement.BELOW : Placement.ABOVE;
    Alignment alignment = alignment(match.group(2));
    String text = Line.composed(match.group(3).replace("\\\"", "\""));
    Mark mark =
        text.startsWith("{") && text.endsWith("}")
            ? new Mark.Markup(text, placement, alignment)
            : new Mark.Text(
                TextSyntax.styled(Terminal.unescaped(match.group(3))), placement, alignment);
    return new Item.Marking(mark, match.span());
  }
}
