package lydown.ui.manuscript;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lydown.manuscript.Manuscript;
import lydown.manuscript.ManuscriptFile;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.ui.state.Background;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;

/** The open work's sources and ties. A change shows at once, and is stored in the background. */
final class TieStore {
  private record Unsaved(ManuscriptFile file, UnaryOperator<Manuscript> change) {}

  private record Reading(Optional<Manuscript> manuscript, String problem) {}

  private final Background.Lane storing;
  private final Status status;
  private final Queue<Unsaved> unsaved = new ConcurrentLinkedQueue<>();
  private final ObjectProperty<Manuscript> manuscript =
      new SimpleObjectProperty<>(Manuscript.EMPTY);
  private final StringProperty problem = new SimpleStringProperty("");
  private final ObjectProperty<Optional<ManuscriptFile>> file =
      new SimpleObjectProperty<>(Optional.empty());
  private long changes;

  TieStore(Workspace workspace, Background background, Status status) {
    this.storing = background.lane();
    this.status = status;
    workspace.work().map(work -> work.map(Work::root)).subscribe(this::switchTo);
  }

  ObservableValue<Manuscript> manuscript() {
    return manuscript;
  }

  ObservableValue<Optional<ManuscriptFile>> file() {
    return file;
  }

  /** What is wrong with the file; empty if nothing is. */
  ObservableValue<String> problem() {
    return problem;
  }

  void change(UnaryOperator<Manuscript> change) {
    file.get()
        .ifPresent(
            target -> {
              changes++;
              unsaved.add(new Unsaved(target, change));
              manuscript.set(change.apply(manuscript.get()));
              refresh();
            });
  }

  /** Stores what is not stored yet, and reads what git or an editor has put there. */
  void refresh() {
    Optional<ManuscriptFile> target = file.get();
    long seen = changes;
    storing.run(
        () -> {
          String failure = flush();
          return failure.isEmpty()
              ? target.map(TieStore::read).orElse(new Reading(Optional.empty(), ""))
              : new Reading(Optional.empty(), failure);
        },
        reading -> {
          if (seen == changes) {
            reading
                .manuscript()
                .filter(it -> !it.equals(manuscript.get()))
                .ifPresent(manuscript::set);
            if (!unsaved.isEmpty() && !reading.problem().equals(problem.get())) {
              status.warn(reading.problem());
            }
            problem.set(reading.problem());
          }
        });
  }

  /** Gives the reason if something could not be stored. That is tried again the next time. */
  synchronized String flush() {
    String failure = "";
    for (ManuscriptFile target : unsaved.stream().map(Unsaved::file).distinct().toList()) {
      List<Unsaved> due = unsaved.stream().filter(it -> it.file().equals(target)).toList();
      try {
        target.change(
            stored -> {
              Manuscript changed = stored;
              for (Unsaved each : due) {
                changed = each.change().apply(changed);
              }
              return changed;
            });
        due.forEach(unsaved::remove);
      } catch (IOException refused) {
        failure =
            "The ties are not stored in "
                + target.path().getFileName()
                + ": "
                + FileProblem.describe(refused);
      }
    }
    return failure;
  }

  private void switchTo(Optional<Path> root) {
    changes++;
    manuscript.set(Manuscript.EMPTY);
    problem.set("");
    file.set(root.map(ManuscriptFile::of));
    refresh();
  }

  private static Reading read(ManuscriptFile file) {
    List<Diagnostic> problems = new ArrayList<>();
    try {
      Manuscript read = file.read(problems::add);
      Path folder = file.path().resolveSibling("");
      return new Reading(
          Optional.of(read),
          problems.stream()
              .findFirst()
              .flatMap(it -> it.format(folder).lines().findFirst())
              .orElse(""));
    } catch (IOException unreadable) {
      return new Reading(
          Optional.empty(),
          file.path().getFileName() + " could not be read: " + FileProblem.describe(unreadable));
    }
  }
}
