package lydown.work.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lydown.syntax.Grammar;
import lydown.syntax.KnownLines;
import lydown.syntax.SyntaxTree;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.include.OwnCode;
import lydown.work.settings.Declaration;

/**
 * A file cut into its sections. There is at least one.
 *
 * @param starts the offset of each section
 * @param exact false if some sections are those of an earlier state, with their places in that
 */
public record ParsedFile(
    WorkFiles.Entry entry,
    SourceFile file,
    List<Section> sections,
    List<Integer> starts,
    int itemCount,
    List<Span> ownCode,
    boolean exact) {

  public static ParsedFile of(WorkFiles.Entry entry, String text, KnownLines known) {
    SourceFile file = new SourceFile(entry.file(), text);
    return of(entry, Grammar.parse(file, 1, file.lineCount(), known));
  }

  public static ParsedFile unreadable(WorkFiles.Entry entry, String reason) {
    Span whole = Span.of(entry.file());
    return of(
        entry,
        new SyntaxTree(
            whole.file(), List.of(), List.of(), List.of(Diagnostic.error(whole, reason))));
  }

  private static ParsedFile of(WorkFiles.Entry entry, SyntaxTree tree) {
    List<Section> sections = SectionCutter.cut(entry, tree);
    List<Integer> starts = sections.stream().map(section -> section.start().start()).toList();
    return new ParsedFile(
        entry, tree.file(), sections, starts, tree.items().size(), ownCodeOf(sections), true);
  }

  /**
   * Reads only the part in which the text differs, and keeps the other sections as they are, so
   * that their music need not be worked out again. Empty if that saves little, or if the edit may
   * mean more than that part's music.
   */
  public Optional<ParsedFile> retyped(String text, KnownLines known) {
    TextEdit edit = TextEdit.between(file.text(), text);
    SourceFile newer = new SourceFile(entry.file(), text);
    int growth = text.length() - file.text().length();
    int index = indexAt(edit.start());
    Section old = sections.get(index);
    if (index == 0
        || old.part() == null
        || old.passage().items().size() > itemCount / 2
        || touchesSetting(file, edit.start(), edit.end())
        || touchesSetting(newer, edit.start(), edit.end() + growth)) {
      return Optional.empty();
    }
    boolean last = index == sections.size() - 1;
    int lastLine = last ? newer.lineCount() : newer.lineOf(starts.get(index + 1) + growth) - 1;
    SyntaxTree tree = Grammar.parse(newer, newer.lineOf(starts.get(index)), lastLine, known);
    List<Section> read = SectionCutter.cut(entry, tree);
    Section fresh = read.get(read.size() - 1);
    if (read.size() != 2 || !keysOf(fresh).equals(keysOf(old))) {
      return Optional.empty();
    }
    List<Section> all = new ArrayList<>(sections);
    all.set(
        index,
        new Section(
            fresh.passage(),
            old.movement(),
            old.part(),
            fresh.start(),
            old.declarations(),
            fresh.prose(),
            fresh.diagnostics()));
    List<Integer> moved =
        IntStream.range(0, starts.size())
            .mapToObj(at -> starts.get(at) + (at > index ? growth : 0))
            .toList();
    int items = itemCount + fresh.passage().items().size() - old.passage().items().size();
    return Optional.of(new ParsedFile(entry, newer, all, moved, items, ownCodeOf(all), false));
  }

  /** The section that holds this offset. */
  public Section sectionAt(int offset) {
    return sections.get(indexAt(offset));
  }

  private int indexAt(int offset) {
    int index = starts.size() - 1;
    while (index > 0 && starts.get(index) > offset) {
      index--;
    }
    return index;
  }

  private static boolean touchesSetting(SourceFile file, int start, int end) {
    return IntStream.rangeClosed(file.lineOf(start), file.lineOf(end))
        .mapToObj(line -> file.line(line).stripLeading())
        .anyMatch(line -> line.startsWith("-") || line.startsWith("–"));
  }

  private static List<String> keysOf(Section section) {
    return section.declarations().stream().map(Declaration::key).toList();
  }

  private static List<Span> ownCodeOf(List<Section> sections) {
    return sections.stream()
        .flatMap(section -> OwnCode.in(section.declarations(), section.passage().items()))
        .toList();
  }
}
