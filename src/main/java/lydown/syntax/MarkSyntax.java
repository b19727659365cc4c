package lydown.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lydown.music.code.UserCode;
import lydown.music.mark.Articulation;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Alignment;
import lydown.music.mark.Mark.Placement;
import lydown.syntax.Terminal.Match;
import org.jparsec.Parser;

/** What is attached to one note: articulations, dynamics, fingerings and text. */
public final class MarkSyntax {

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

  static final Parser<Draft> FINGERING =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\([0-5])",
          match -> marking(new Mark.Fingering(Integer.parseInt(match.group(1))), match));

  /** A dot after a space is a barline. */
  static final Parser<Draft> SHORTHAND =
      Terminal.of(Token.Kind.MARK, "_.`\\", "[_`]|(?<=\\S)\\.|\\\\[-^+_>.]", MarkSyntax::shorthand);

  static final Parser<Draft> DOT = Terminal.of(Token.Kind.MARK, ".", ".", MarkSyntax::shorthand);

  static final Parser<Draft> NAMED =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\([_^|]?)(" + names(false) + ")(?![A-Za-z])",
          MarkSyntax::named);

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

  /** What {@code _}, {@code ^} or {@code |} before a name means. */
  public static Placement placement(String sign) {
    return switch (sign) {
      case "_" -> Placement.BELOW;
      case "^" -> Placement.ABOVE;
      case "|" -> Placement.BETWEEN;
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

  /** The names of marks as alternatives: those that yield to a work's own, or the others. */
  static String names(boolean yielding) {
    return Commands.all().stream()
        .filter(entry -> entry.meaning().isMark() && entry.yields() == yielding)
        .map(Commands.Entry::name)
        .collect(Collectors.joining("|"));
  }

  private static Item named(Match match) {
    Item.Command command =
        new Item.Command(match.group(1), match.group(2), List.of(), match.span());
    return NamedMarks.of(Commands.named(command.name()).orElseThrow(), command)
        .orElseThrow(() -> match.fault("only a dynamic or a hairpin can stand between the staves"));
  }

  private static Item marking(Mark mark, Match match) {
    return new Item.Marking(mark, Item.Binding.BEFORE, match.span());
  }

  private static Item shorthand(Match match) {
    String name = Objects.requireNonNull(SHORTHANDS.get(match.text()));
    return marking(Articulation.of(name, Placement.AUTO), match);
  }

  private static Item text(Match match) {
    Placement placement = match.group(1).equals("_") ? Placement.BELOW : Placement.ABOVE;
    Alignment alignment = alignment(match.group(2));
    String text = Line.composed(match.group(3).replace("\\\"", "\""));
    Mark mark =
        text.startsWith("{") && text.endsWith("}")
            ? new Mark.Markup(new UserCode(text), placement, alignment)
            : new Mark.Text(
                TextSyntax.styled(Terminal.unescaped(match.group(3))), placement, alignment);
    return marking(mark, match);
  }
}
