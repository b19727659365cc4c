package lydown.export;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.cut.BarRange;
import lydown.music.cut.Excerpt;
import lydown.preview.Changes;
import lydown.preview.Changes.Change;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;

/**
 * The bars that differ between two states of a work, in the parts where they differ.
 *
 * @param book empty if no music has changed, or if there is an error
 * @param changed the places of the notes to colour
 * @param caption which bars these are, in words
 */
public record ProofSheet(
    Optional<Book> book, Set<Span> changed, String caption, List<Diagnostic> diagnostics) {
  /** Changes with no more bars than this between them share a passage. */
  private static final int BRIDGED_BARS = 2;

  /** Each run of changed bars is a movement of the book, with the context parts beside it. */
  public static ProofSheet between(Work before, Work after, List<String> context, String edition) {
    Set<Path> saved =
        after.files().stream()
            .filter(file -> !before.files().contains(file))
            .map(SourceFile::path)
            .collect(toSet());
    Selection all =
        Selection.proof(List.of()).inMovements(touched(after, saved)).inEdition(edition);
    Compilation now = after.compile(all);
    List<Diagnostic> diagnostics =
        now.diagnostics().stream()
            .filter(found -> found.isError() || saved.contains(found.span().path()))
            .toList();
    if (now.hasErrors()) {
      return new ProofSheet(Optional.empty(), Set.of(), "", diagnostics);
    }
    Changes changes = Changes.between(before.compile(all).book(), now.book());
    List<Movement> passages = new ArrayList<>();
    List<String> captions = new ArrayList<>();
    for (MovementOutline outline : after.movements()) {
      List<Change> own =
          changes.all().stream()
              .filter(change -> change.movement().equals(outline.name()))
              .toList();
      for (List<Change> run : runs(own)) {
        List<String> parts = run.stream().map(Change::part).distinct().toList();
        Bar first = run.get(0).bar();
        Bar last = run.get(run.size() - 1).bar();
        Selection shown =
            Selection.proof(withContext(parts, context, outline))
                .inMovements(List.of(outline.name()))
                .inEdition(edition);
        for (Movement movement : after.compile(shown).book().movements()) {
          passages.add(
              Excerpt.of(
                  movement, movement.bars().at(first.start()), movement.bars().at(last.start())));
        }
        captions.add(caption(outline.name(), parts, first, last));
      }
    }
    return new ProofSheet(
        passages.isEmpty() ? Optional.empty() : Optional.of(now.book().withMovements(passages)),
        changes.spans(),
        String.join("; ", captions),
        diagnostics);
  }

  /** The movements whose folders hold these files; none, meaning all, if any file is above them. */
  private static List<String> touched(Work work, Set<Path> files) {
    Set<Path> folders = files.stream().map(file -> file.resolveSibling("")).collect(toSet());
    List<String> names =
        work.movements().stream()
            .filter(movement -> movement.folder() != null && folders.contains(movement.folder()))
            .map(MovementOutline::name)
            .toList();
    return names.size() == folders.size() ? names : List.of();
  }

  private static List<List<Change>> runs(List<Change> inTimeOrder) {
    List<List<Change>> runs = new ArrayList<>();
    int lastBar = 0;
    for (Change change : inTimeOrder) {
      if (runs.isEmpty() || Math.abs(change.bar().number() - lastBar) > BRIDGED_BARS + 1) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(change);
      lastBar = change.bar().number();
    }
    return runs;
  }

  private static List<String> withContext(
      List<String> changed, List<String> context, MovementOutline movement) {
    return movement.parts().stream()
        .map(PartOutline::name)
        .filter(part -> changed.contains(part) || context.contains(part))
        .toList();
  }

  private static String caption(String movement, List<String> parts, Bar first, Bar last) {
    String bars =
        (first.number() == last.number() ? "bar " : "bars ")
            + new BarRange(first.number(), last.number());
    return Stream.of(movement, String.join(" and ", parts), bars)
        .filter(piece -> !piece.isEmpty())
        .collect(joining(", "));
  }
}
