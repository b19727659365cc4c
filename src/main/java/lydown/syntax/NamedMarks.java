package lydown.syntax;

import java.util.List;
import java.util.Optional;
import lydown.music.code.UserCode;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.mark.Remark;
import lydown.music.time.NoteValue;
import org.jspecify.annotations.Nullable;

/** Makes the mark that a row of the command table stands for. */
public final class NamedMarks {
  private NamedMarks() {}

  /** Nothing if the row is no mark, or the command's arguments do not suit it. */
  public static Optional<Item.Marking> of(Commands.Entry entry, Item.Command command) {
    List<String> arguments = command.texts();
    boolean waits = entry.meaning() == Commands.Meaning.DYNAMIC || entry.row().flag("waits");
    return mark(entry, MarkSyntax.placement(command.prefix()), arguments)
        .filter(
            mark ->
                !command.prefix().equals("|")
                    || mark instanceof Dynamic
                    || LineKind.SWELL.isStartedBy(mark))
        .map(
            mark ->
                new Item.Marking(
                    mark, waits ? Item.Binding.BY_SPACE : Item.Binding.BEFORE, command.span()));
  }

  private static Optional<Mark> mark(
      Commands.Entry entry, Mark.Placement placement, List<String> arguments) {
    return switch (entry.meaning()) {
      case TREMOLO -> tremolo(arguments, !entry.value().isEmpty());
      case REMARK ->
          Optional.of(arguments)
              .filter(all -> all.size() == 1 && !all.get(0).isBlank())
              .map(all -> new Remark(TextSyntax.styled(all.get(0)), ""));
      case LINE_START -> lineStart(entry, placement, arguments);
      case ATTACHED ->
          Optional.of(
              new Mark.Foreign(
                  new UserCode(("\\" + entry.name() + " " + String.join(" ", arguments)).strip()),
                  placement));
      default -> Optional.ofNullable(arguments.isEmpty() ? plain(entry, placement) : null);
    };
  }

  private static @Nullable Mark plain(Commands.Entry entry, Mark.Placement placement) {
    return switch (entry.meaning()) {
      case DYNAMIC -> Dynamic.of(entry.name(), placement);
      case ARTICULATION -> Articulation.of(entry.name(), placement);
      case ORNAMENT -> Ornament.of(entry.name(), placement);
      case FERMATA -> new Mark.Fermata(entry.value(Mark.Fermata.Length.class), placement);
      case ARPEGGIO -> entry.value(Mark.Arpeggio.class);
      case EDITORIAL -> entry.value(Editorial.class);
      case LINK -> entry.value(Mark.Link.class);
      case LINE_END -> new LineEnd(entry.value(LineKind.class));
      default -> null;
    };
  }

  private static Optional<Mark> tremolo(List<String> arguments, boolean withNext) {
    return DurationSyntax.parse(String.join(" ", arguments))
        .filter(
            value ->
                value.log() > NoteValue.QUARTER.log() && value.equals(NoteValue.of(value.log(), 0)))
        .map(value -> new Mark.Tremolo(value.log(), withNext));
  }

  private static Optional<Mark> lineStart(
      Commands.Entry entry, Mark.Placement placement, List<String> arguments) {
    LineKind kind = entry.value(LineKind.class);
    String trend = entry.row().text("trend");
    boolean takesWords =
        kind == LineKind.SWELL || kind == LineKind.TEXT || kind == LineKind.BRACKET;
    if (arguments.size() > (takesWords ? 1 : 0)) {
      return Optional.empty();
    }
    return Optional.of(
        LineStart.of(
            kind,
            trend.isEmpty()
                ? LineStart.Trend.NONE
                : Commands.constant(LineStart.Trend.class, trend),
            arguments.isEmpty() ? entry.row().text("words") : arguments.get(0),
            placement));
  }
}
