package lydown.work.load;

import java.util.List;
import lydown.syntax.Grammar;
import lydown.syntax.SyntaxTree;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.include.OwnCode;

/** A file cut into its sections. There is at least one. */
public record ParsedFile(
    WorkFiles.Entry entry,
    SourceFile file,
    List<Section> sections,
    int itemCount,
    List<Span> ownCode) {
  public static ParsedFile of(WorkFiles.Entry entry, String text) {
    SyntaxTree tree = Grammar.parse(new SourceFile(entry.file(), text));
    List<Section> sections = SectionCutter.cut(entry, tree);
    return new ParsedFile(
        entry,
        tree.file(),
        sections,
        tree.items().size(),
        sections.stream()
            .flatMap(section -> OwnCode.in(section.declarations(), section.passage().items()))
            .toList());
  }

  public static ParsedFile unreadable(WorkFiles.Entry entry, String reason) {
    Span whole = Span.of(entry.file());
    SyntaxTree tree =
        new SyntaxTree(
            whole.file(), List.of(), List.of(), List.of(Diagnostic.error(whole, reason)));
    return new ParsedFile(entry, tree.file(), SectionCutter.cut(entry, tree), 0, List.of());
  }

  /** The section that holds this offset. */
  public Section sectionAt(int offset) {
    return sections.stream()
        .filter(section -> section.start().start() <= offset)
        .reduce((earlier, later) -> later)
        .orElse(sections.get(0));
  }
}
