package lydown.editing.notes;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.mark.LineEnd;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.syntax.SyntaxTree;
import lydown.text.SourceFile;
import lydown.text.TextEdit;

/** A file's text as a row of notes and rests, which are known by their numbers in it. */
final class NoteText {
  private final SyntaxTree tree;
  private final List<Integer> sounding;

  NoteText(SourceFile file) {
    tree = Grammar.parse(file);
    sounding =
        IntStream.range(0, tree.items().size())
            .filter(at -> isSounding(tree.items().get(at)))
            .boxed()
            .toList();
  }

  SourceFile file() {
    return tree.file();
  }

  List<Item> items() {
    return tree.items();
  }

  int faults() {
    return tree.diagnostics().size();
  }

  /** The notes after a fault in a line are not read, so their pitches could not be kept. */
  void requireSoundLineAt(int offset) throws NoteRefusal {
    int line = file().lineOf(offset);
    if (tree.diagnostics().stream()
        .anyMatch(fault -> fault.isError() && fault.span().line() == line)) {
      throw new NoteRefusal("Mend the error in line " + line + " first.");
    }
  }

  int count() {
    return sounding.size();
  }

  Item get(int number) {
    return items().get(sounding.get(number));
  }

  NoteText edited(List<TextEdit> edits) {
    return new NoteText(new SourceFile(file().path(), TextEdit.apply(file().text(), edits)));
  }

  /** How many end at or before the offset, which is also the number of the next. */
  int passedBy(int offset) {
    return (int)
        IntStream.range(0, count()).takeWhile(number -> get(number).span().end() <= offset).count();
  }

  /** The one that the caret is in or before, or else the one that it follows with its marks. */
  int at(int caret) throws NoteRefusal {
    int next = passedBy(caret);
    if (next < count() && get(next).span().start() <= caret) {
      return next;
    } else if (next > 0 && caret <= endOfMarks(next - 1, true)) {
      return next - 1;
    }
    throw new NoteRefusal("The caret is not at a note.");
  }

  /** What stands between this one and the one before; after the last, for {@link #count}. */
  List<Item> before(int number) {
    return items()
        .subList(
            number == 0 ? 0 : sounding.get(number - 1) + 1,
            number == count() ? items().size() : sounding.get(number));
  }

  /** Its articulations, ties and dynamics, among them a dynamic that waits for it. */
  List<Item.Marking> marksOf(int number) {
    Function<List<Item>, Stream<Item.Marking>> marks =
        items ->
            items.stream().filter(Item.Marking.class::isInstance).map(Item.Marking.class::cast);
    return Stream.concat(
            marks.apply(before(number)).filter(NoteText::waits),
            marks.apply(before(number + 1)).filter(it -> !waits(it)))
        .toList();
  }

  /** Where it ends with the marks and figures that touch it, and if asked with a closing slur. */
  int endOfMarks(int number, boolean withClosings) {
    int end = get(number).span().end();
    for (Item item : before(number + 1)) {
      boolean belongs =
          item instanceof Item.Figures
              || item instanceof Item.ChordSymbol
              || item instanceof Item.Reshaping
              || (item instanceof Item.Marking it
                  && !waits(it)
                  && (withClosings || !(it.mark() instanceof LineEnd)));
      if (item.span().start() != end || !belongs) {
        break;
      }
      end = item.span().end();
    }
    return end;
  }

  /** Inserts text, with a space on a side where it would run into a command's name or a number. */
  TextEdit inserting(int offset, String text) {
    boolean afterWord =
        items().stream().anyMatch(item -> item.span().end() == offset && runsOn(item));
    boolean beforeWord =
        text.startsWith("\\")
            && offset < file().text().length()
            && String.valueOf(file().text().charAt(offset)).matches("[\\w:\"]");
    return TextEdit.insertion(offset, (afterWord ? " " : "") + text + (beforeWord ? " " : ""));
  }

  private static boolean waits(Item.Marking marking) {
    return marking.binding() == Item.Binding.NEXT
        || (marking.binding() == Item.Binding.BY_SPACE && !marking.isGlued());
  }

  private static boolean runsOn(Item item) {
    return item.span().text().matches("(?s)\\\\.*|[RS].+|.*:");
  }

  private static boolean isSounding(Item item) {
    return item instanceof Item.Note
        || item instanceof Item.SamePitch
        || item instanceof Item.TiedRepeat
        || item instanceof Item.Rest
        || item instanceof Item.BarRest;
  }
}
