package lydown.work.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lydown.syntax.Item;
import lydown.syntax.SyntaxTree;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.resolve.ItemRun;
import lydown.work.resolve.NoteEntry;
import lydown.work.resolve.SettingSigns;
import lydown.work.settings.Declaration;
import lydown.work.settings.Nesting;
import lydown.work.settings.Scope;

/** Sorts a file's items into sections, and in each into declarations, music and prose. */
final class SectionCutter {
  private static final int MOST_SECTIONS = 10_000;

  private final List<Section> sections = new ArrayList<>();
  private final Deque<Diagnostic> faults;
  private final Set<Scope> begun = new HashSet<>();
  private final List<Item> music = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Item.Prose> prose = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Scope scope;
  private Span start;
  private Nesting nesting;

  private SectionCutter(WorkFiles.Entry entry, SyntaxTree tree) {
    faults = new ArrayDeque<>(tree.diagnostics());
    scope = Scope.WORK.inMovement(entry.movement()).inPart(entry.part());
    start = tree.file().span(0, 0);
    nesting = new Nesting(scope, diagnostics::add);
  }

  static List<Section> cut(WorkFiles.Entry entry, SyntaxTree tree) {
    SectionCutter cutter = new SectionCutter(entry, tree);
    for (Item item : tree.items()) {
      if (cutter.sections.size() == MOST_SECTIONS) {
        cutter.diagnostics.add(
            Diagnostic.error(
                item.span(),
                "this file is over the limit of " + MOST_SECTIONS + " parts and movements"));
        break;
      }
      cutter.take(item);
    }
    cutter.close(Integer.MAX_VALUE);
    return List.copyOf(cutter.sections);
  }

  private void take(Item item) {
    if (item instanceof Item.Setting line) {
      nesting.read(line).ifPresent(this::declare);
    } else if (item instanceof Item.Prose line) {
      prose.add(line);
    } else {
      nesting.close();
      music.add(item);
      if (ItemRun.takesTime(item)) {
        begun.add(scope);
      }
    }
  }

  private void declare(Declaration declaration) {
    String key = declaration.key();
    Item.Setting line = declaration.source();
    if (key.equals("movement") || key.equals("part")) {
      open(key, line);
    } else if (declaration.scope().equals(scope) && begun.contains(scope) && actsInPlace(key)) {
      music.add(
          new Item.Setting(
              0, key, declaration.value(), line.nameSpan(), line.valueSpan(), line.span()));
    } else {
      declarations.add(declaration);
    }
  }

  private static boolean actsInPlace(String key) {
    return (SettingSigns.KEYS.contains(key) && !key.equals("beaming"))
        || key.equals("accidentals")
        || key.equals(NoteEntry.INSTRUMENT_KEY)
        || key.startsWith("macros/");
  }

  private void open(String level, Item.Setting line) {
    if (line.value().isEmpty()) {
      diagnostics.add(Diagnostic.warning(line.span(), "this " + level + " needs a name"));
      return;
    }
    close(line.span().start());
    scope =
        level.equals("movement")
            ? Scope.WORK.inMovement(line.value())
            : scope
                .inMovement(Objects.requireNonNullElse(scope.movement(), ""))
                .inPart(line.value());
    start = line.span();
    nesting = new Nesting(scope, diagnostics::add);
  }

  private void close(int end) {
    while (!faults.isEmpty() && faults.getFirst().span().start() < end) {
      diagnostics.add(faults.removeFirst());
    }
    sections.add(
        new Section(
            new ItemRun(music),
            scope.movement(),
            scope.part(),
            start,
            List.copyOf(declarations),
            List.copyOf(prose),
            diagnostics.stream().limit(200).toList()));
    List.of(music, declarations, prose, diagnostics).forEach(List::clear);
  }
}
