package lydown.syntax;

import java.util.List;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;

/** A line of music: the constructs in the order in which they are tried. */
final class MusicSyntax {
  private static final Parser<Void> SPACE = Scanners.among(" \t").skipMany();

  private static final Parser<Draft> BACKSLASH =
      Scanners.isChar('\\')
          .peek()
          .next(
              Parsers.or(
                  MarkSyntax.TEXT,
                  MarkSyntax.NAMED,
                  MarkSyntax.FINGERING,
                  LineSyntax.SHORT_FORM,
                  CommandSyntax.SHORT_ARGUMENT,
                  CommandSyntax.YIELDING_MARK,
                  CommandSyntax.TWEAK,
                  CommandSyntax.COMMAND));

  private static final Parser<List<Draft>> PATTERN =
      spaced(
          Parsers.or(
              List.of(
                  Terminal.of(Token.Kind.MACRO, "_", ".", match -> new Item.Slot(match.span())),
                  DurationSyntax.DURATION,
                  NoteSyntax.REPETITION,
                  NoteSyntax.REST,
                  LineSyntax.LINK,
                  MarkSyntax.DOT,
                  BACKSLASH,
                  MarkSyntax.SHORTHAND,
                  unexpected("}", Mistakes::inPattern))));

  private static final Parser<Draft> MACRO =
      Parsers.or(
          Terminal.of(
              Token.Kind.MACRO,
              "{",
              "\\{ *+(?![rs]_)(\\p{L}[-\\p{L}\\p{M}\\d_]*+) *+\\}",
              match -> new Item.MacroName(Line.composed(match.group(1)), match.span())),
          Parsers.sequence(
              Scanners.isChar('{').token(),
              PATTERN,
              Scanners.isChar('}').token().asOptional(),
              (open, pattern, close) ->
                  macro(open.index(), pattern, close.map(brace -> brace.index() + 1).orElse(-1))));

  private static final Parser<List<Draft>> LINE =
      spaced(
          Parsers.or(
              List.of(
                  NoteSyntax.NOTE,
                  StructureSyntax.SWITCH,
                  DurationSyntax.FIGURE_LENGTH,
                  DurationSyntax.CHORD_SYMBOL,
                  DurationSyntax.DURATION,
                  NoteSyntax.REST,
                  FigureSyntax.FIGURES,
                  BACKSLASH,
                  MarkSyntax.SHORTHAND,
                  MarkSyntax.SPEAKER,
                  StructureSyntax.BARLINE,
                  LineSyntax.LINK,
                  NoteSyntax.BAR_REST,
                  NoteSyntax.REPETITION,
                  NoteSyntax.CHORD,
                  LyricSyntax.INLINE,
                  MACRO,
                  unexpected("", Mistakes::inMusic))));

  private MusicSyntax() {}

  /** Adds the line's items, up to its first fault. */
  static void read(Line line, KnownLines known, Reading reading, List<Item> items) {
    build(known.draftsOf(line.text(), LINE::parse), line, reading, items);
  }

  /** The same for a macro's pattern that stands alone, without braces. */
  static void readPattern(Line line, Reading reading, List<Item> items) {
    build(
        PATTERN.followedBy(Scanners.ANY_CHAR.skipMany()).parse(line.text()), line, reading, items);
  }

  private static void build(List<Draft> drafts, Line line, Reading reading, List<Item> items) {
    try {
      for (Draft draft : drafts) {
        Item item = draft.build(line, reading);
        if (item instanceof Item.Command command
            && !command.arguments().isEmpty()
            && command.isGlued()
            && !followsItsNote(command)
            && !items.isEmpty()
            && items.get(items.size() - 1) instanceof Item.Note) {
          reading.error(item.span(), "a space is missing between the note and \\" + command.name());
        }
        items.add(item);
      }
    } catch (Fault fault) {
      fault.reportTo(reading);
    }
  }

  private static boolean followsItsNote(Item.Command command) {
    return Commands.named(command.name())
        .map(Commands.Entry::meaning)
        .filter(
            meaning ->
                meaning.isMark()
                    || meaning == Commands.Meaning.HEAD
                    || meaning == Commands.Meaning.DELAY)
        .isPresent();
  }

  private static Parser<List<Draft>> spaced(Parser<Draft> item) {
    return SPACE.next(item.followedBy(SPACE).many());
  }

  /** Takes the rest of the line, so that one slip gives one error. */
  private static Parser<Draft> unexpected(String except, Function<String, String> explanation) {
    return Scanners.notAmong(except)
        .next(Scanners.ANY_CHAR.skipMany())
        .token()
        .map(
            token ->
                (line, reading) -> {
                  int at = token.index();
                  throw new Fault(
                      line.span(at, line.text().offsetByCodePoints(at, 1)),
                      explanation.apply(line.text().substring(at)));
                });
  }

  private static Draft macro(int start, List<Draft> drafts, int end) {
    return (line, reading) -> {
      reading.highlight(Token.Kind.MACRO, line.span(start, start + 1));
      List<Item> pattern = drafts.stream().map(draft -> draft.build(line, reading)).toList();
      if (end < 0) {
        throw new Fault(line.span(start, start + 1), "this macro has no closing '}'");
      }
      reading.highlight(Token.Kind.MACRO, line.span(end - 1, end));
      return new Item.Macro(pattern, line.span(start, end));
    };
  }
}
