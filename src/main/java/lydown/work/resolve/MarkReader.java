package lydown.work.resolve;

import java.util.List;
import java.util.Optional;
import lydown.music.Note;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.mark.Remark;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.syntax.Commands;
import lydown.syntax.DurationSyntax;
import lydown.syntax.Item;
import lydown.syntax.NamedMarks;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Turns the commands that belong to a note into its marks, unless the work defines their names. */
final class MarkReader {
  private final PartSource source;
  private final Findings findings;
  private @Nullable Fraction delay;
  private @Nullable Span unusedDelay;

  MarkReader(PartSource source, Findings findings) {
    this.source = source;
    this.findings = findings;
  }

  /** A macro's pattern, which is read apart from the music round it. */
  List<Item> readPattern(List<Item> pattern) {
    MarkReader reader = new MarkReader(source, findings);
    List<Item> items = pattern.stream().flatMap(item -> reader.read(item).stream()).toList();
    reader.finish();
    return items;
  }

  /** Nothing for {@code \after} itself, and for a faulty command. */
  Optional<Item> read(Item item) {
    Optional<? extends Item> read =
        item instanceof Item.Command command
            ? source.meaningOf(command).map(entry -> read(entry, command)).orElse(Optional.of(item))
            : Optional.of(item);
    return read.map(this::delayed);
  }

  void finish() {
    if (unusedDelay != null) {
      findings.error(unusedDelay, "a dynamic or another mark must follow: \\after:2 \\f");
    }
    unusedDelay = null;
    delay = null;
  }

  private Optional<Item> read(Commands.Entry entry, Item.Command command) {
    Span span = command.span();
    Optional<Item> item;
    if (entry.meaning().isMark()) {
      item = NamedMarks.of(entry, command).map(Item.class::cast);
    } else if (entry.meaning() == Commands.Meaning.HEAD) {
      item =
          Note.Shape.named(command.firstOr(entry.value()))
              .map(shape -> new Item.Reshaping(shape, span));
    } else if (entry.meaning() == Commands.Meaning.PLACED_REST) {
      item = Optional.of(new Item.Reshaping(null, span));
    } else if (entry.meaning() == Commands.Meaning.DELAY && command.arguments().size() < 2) {
      finish();
      delay = DurationSyntax.parse(command.firstOr("")).map(NoteValue::length).orElse(null);
      if (delay != null) {
        unusedDelay = span;
        return Optional.empty();
      }
      item = Optional.empty();
    } else {
      item = Optional.of(command);
    }
    if (item.isEmpty()) {
      findings.error(span, entry.usage());
    }
    return item;
  }

  /** The delay holds for the mark after it, and for those that touch that one. */
  private Item delayed(Item item) {
    if (delay != null
        && item instanceof Item.Marking marking
        && (unusedDelay != null || item.isGlued())
        && canWait(marking.mark())) {
      unusedDelay = null;
      return new Item.Marking(marking.mark().after(delay), Item.Binding.BEFORE, item.span());
    }
    finish();
    return item;
  }

  private static boolean canWait(Mark mark) {
    return !(mark instanceof Mark.Link
        || mark instanceof Remark
        || (mark instanceof Editorial && mark != Editorial.DYNAMIC && mark != Editorial.SIGN)
        || mark instanceof Mark.Tremolo
        || mark instanceof Mark.Arpeggio
        || LineKind.of(mark).filter(LineKind::joinsNotes).isPresent());
  }
}
