package lydown.syntax;

import java.util.List;
import java.util.regex.Pattern;
import lydown.syntax.Terminal.Match;
import org.jparsec.Parser;

/** Commands and overrides, with their arguments. */
final class CommandSyntax {
  /** A bare argument does not start like the rest of a barline. */
  static final String ARGUMENT = ":(?:\"(" + Terminal.QUOTED + ")\"|(?!\\.++[|:])([^\\s:\"|}]++))";

  private static final Pattern ONE_ARGUMENT = Pattern.compile(ARGUMENT);

  /** In {@code c\^de} the marcato is followed by notes, not by a name. */
  private static final String SIDE = "[_^](?![a-hlrsRS]++(?![A-Za-z]))";

  private static final String ARGUMENTS = "((?:" + ARGUMENT + ")*+)";

  static final Parser<Draft> COMMAND =
      Terminal.of(
          Token.Kind.COMMAND,
          "\\",
          "\\\\(!?|[<>|](?=instr)|" + SIDE + ")([A-Za-z]++)" + ARGUMENTS,
          CommandSyntax::command);

  /** A mark whose name the work may have defined for itself, so the resolver decides what it is. */
  static final Parser<Draft> YIELDING_MARK =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\(\\|?|" + SIDE + ")(" + MarkSyntax.names(true) + ")(?![A-Za-z])" + ARGUMENTS,
          CommandSyntax::command);

  /** Their argument ends by itself, so another mark may touch it: {@code c\trem:16\p}. */
  static final Parser<Draft> SHORT_ARGUMENT =
      Terminal.of(
          Token.Kind.MARK,
          "\\",
          "\\\\()(trem|tremto|after|head)(:(?:[a-z]{2,}+|\\d++\\.*+(?:\\*\\d++(?:/\\d++)?+)?+))(?!:)",
          CommandSyntax::command);

  static final Parser<Draft> TWEAK =
      Terminal.of(
          Token.Kind.COMMAND,
          "\\",
          "\\\\(!\\\\|\\\\!?)([A-Za-z][-A-Za-z.]*+)" + ARGUMENTS,
          CommandSyntax::tweak);

  private CommandSyntax() {}

  private static Item command(Match match) {
    return new Item.Command(match.group(1), match.group(2), arguments(match, 3), match.span());
  }

  private static Item tweak(Match match) {
    List<Item.Argument> arguments = arguments(match, 3);
    if (arguments.size() != 1 || !match.group(2).contains(".")) {
      throw match.fault("an override needs a property and one value, as in \\\\Stem.thickness:5");
    }
    return new Item.Tweak(
        match.group(1).contains("!"), match.group(2), arguments.get(0), match.span());
  }

  private static List<Item.Argument> arguments(Match match, int group) {
    if (match.line().text().startsWith(":\"", match.matcher().end())) {
      throw match.fault("the closing quote of this command's argument is missing");
    }
    return ONE_ARGUMENT
        .matcher(match.group(group))
        .results()
        .map(
            found ->
                found.group(1) == null
                    ? new Item.Argument(Line.composed(found.group(2)), false)
                    : new Item.Argument(Terminal.unescaped(found.group(1)), true))
        .toList();
  }
}
