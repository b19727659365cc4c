package lydown.ui.tree;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lydown.project.Starters;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.ui.document.Caret;
import lydown.ui.state.Workspace;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** The project tree's rows, the chosen one, and the problems of each. */
final class ProjectModel {
  private final Workspace workspace;
  private final ObjectProperty<Optional<TreeRow>> root =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Place> chosen = new SimpleObjectProperty<>(new Place(null, null));
  private final ObjectProperty<List<String>> editions = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());

  record Problem(Place place, boolean error) {}

  ProjectModel(Workspace workspace) {
    this.workspace = workspace;
    workspace.work().subscribe(this::follow);
    workspace.place().subscribe(chosen::set);
    workspace
        .diagnostics()
        .subscribe(found -> update(problems, found.stream().map(this::locate).toList()));
  }

  ObservableValue<Optional<TreeRow>> root() {
    return root;
  }

  /** It follows the caret, until the user picks another row. */
  ObjectProperty<Place> chosen() {
    return chosen;
  }

  Optional<TreeRow> chosenEntry() {
    return root.get().map(entry -> nearest(entry, chosen.get()));
  }

  ObservableValue<List<String>> editions() {
    return editions;
  }

  ObservableValue<List<Problem>> problems() {
    return problems;
  }

  long count(TreeRow entry, boolean errors) {
    return problems.get().stream()
        .filter(problem -> problem.error == errors && entry.covers(problem.place))
        .count();
  }

  ObservableValue<Set<Path>> unsavedFiles() {
    return workspace.documents().unsavedFiles();
  }

  /** Whether it, or anything in it, has unsaved text. */
  boolean isUnsaved(TreeRow entry) {
    return workspace
        .work()
        .getValue()
        .filter(
            work ->
                unsavedFiles().getValue().stream()
                    .anyMatch(file -> entry.covers(work.placeOf(file, 0))))
        .isPresent();
  }

  /** Shows a part's music, or the settings of a movement or the work. */
  void open(TreeRow entry) {
    workspace.work().getValue().ifPresent(work -> open(entry, work));
  }

  private void open(TreeRow entry, Work work) {
    Optional<Span> span =
        entry.isPart()
            ? entry.partIn(work).map(PartOutline::span)
            : entry.movementIn(work).map(MovementOutline::span);
    if (span.isPresent() && span.get().path().equals(work.root())) {
      workspace.documents().reveal(span.get());
    } else if (span.isEmpty() && entry.settingsIn(work).equals(work.root())) {
      workspace.documents().reveal(work.root(), Caret.at(0));
    } else {
      // A file of its own opens where the caret was left, and a new part ready to be typed over.
      Path file = span.map(Span::path).orElseGet(() -> entry.settingsIn(work));
      span.filter(start -> entry.isPart() && workspace.documents().find(file).isEmpty())
          .flatMap(start -> Starters.untouchedPlaceholder(start.file()))
          .ifPresentOrElse(
              rests -> workspace.documents().reveal(file, new Caret(rests.start(), rests.end())),
              () -> workspace.documents().show(file));
    }
  }

  private void follow(Optional<Work> work) {
    update(root, work.map(TreeRow::of));
    update(editions, work.map(Work::editions).orElse(List.of()));
    if (!editions.get().contains(workspace.edition().get())) {
      workspace.edition().set("");
    }
  }

  private Problem locate(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    Place place =
        workspace
            .work()
            .getValue()
            .map(work -> work.placeOf(span.path(), span.start()))
            .orElse(new Place(null, null));
    return new Problem(place, diagnostic.isError());
  }

  private static TreeRow nearest(TreeRow entry, Place place) {
    return entry.children().stream()
        .filter(child -> child.covers(place))
        .findFirst()
        .map(child -> nearest(child, place))
        .orElse(entry);
  }

  private static <T> void update(ObjectProperty<T> property, T value) {
    if (!value.equals(property.get())) {
      property.set(value);
    }
  }
}
