package lydown.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.ui.state.Background;
import lydown.ui.state.Workspace;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;
import lydown.work.settings.Instruments;

/** Which score or part is previewed, and of which movements. It tells the workspace. */
final class SelectorViewModel {
  private final Workspace workspace;
  private final Background.Lane listing;
  private final ObservableList<Subject> subjects = FXCollections.observableArrayList(Subject.SCORE);
  private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.SCORE);
  private final ObjectProperty<PreviewExtent> scope =
      new SimpleObjectProperty<>(PreviewExtent.MOVEMENT);
  private final BooleanProperty severalMovements = new SimpleBooleanProperty();
  private String movement = "";
  private String part = "";
  private boolean relisting;

  SelectorViewModel(Workspace workspace, Background background) {
    this.workspace = workspace;
    this.listing = background.yieldingLane();
    workspace.root().addListener((observed, before, root) -> reset());
    workspace.work().addListener((observed, before, work) -> work.ifPresent(this::follow));
    workspace.place().addListener((observed, before, place) -> publish());
    workspace
        .edition()
        .addListener(
            (observed, before, name) -> workspace.work().getValue().ifPresent(this::follow));
    subject.addListener((observed, before, chosen) -> publish());
    scope.addListener((observed, before, chosen) -> publish());
  }

  ObservableList<Subject> subjects() {
    return subjects;
  }

  ObjectProperty<Subject> subject() {
    return subject;
  }

  ObjectProperty<PreviewExtent> scope() {
    return scope;
  }

  BooleanProperty severalMovements() {
    return severalMovements;
  }

  private void reset() {
    movement = "";
    part = "";
    offer(List.of(Subject.SCORE));
  }

  private void follow(Work work) {
    severalMovements.set(work.movements().size() > 1);
    publish();
    String edition = workspace.edition().get();
    listing.run(
        () -> subjectsOf(work, edition),
        found -> {
          if (workspace.work().getValue().equals(Optional.of(work)) && !found.equals(subjects)) {
            offer(found);
          }
        });
  }

  private void offer(List<Subject> found) {
    Subject chosen = subject.get();
    // A combo box drops its value while its items change.
    relisting = true;
    subjects.setAll(found);
    subject.set(
        found.stream()
            .filter(it -> it.fixed().equals(chosen.fixed()))
            .findFirst()
            .orElse(Subject.SCORE));
    relisting = false;
    publish();
  }

  private static List<Subject> subjectsOf(Work work, String edition) {
    List<PartOutline> parts = work.movements().stream().flatMap(it -> it.parts().stream()).toList();
    List<String> names = work.extractableParts(Selection.score().inEdition(edition));
    List<Subject> found = new ArrayList<>(List.of(Subject.SCORE));
    if (parts.stream().anyMatch(part -> Instruments.of(part.name()).isVoice())) {
      found.add(Subject.VOCAL_SCORE);
    }
    if (parts.stream().anyMatch(part -> !part.name().isEmpty())) {
      found.add(Subject.EDITED_PART);
    }
    for (String name : names) {
      parts.stream()
          .filter(part -> part.name().equals(name) && !name.isEmpty())
          .findFirst()
          .map(part -> part.title().isBlank() ? name : part.title())
          .ifPresent(title -> found.add(new Subject(title, Optional.of(Selection.part(name)))));
    }
    return found;
  }

  private void publish() {
    if (relisting || subject.get() == null) {
      return;
    }
    List<MovementOutline> movements =
        workspace.work().getValue().map(Work::movements).orElse(List.of());
    Place place = workspace.place().getValue();
    movement = place.movement() == null ? movement : place.movement();
    part = place.part() == null ? part : place.part();
    Optional<MovementOutline> current =
        movements.stream()
            .filter(outline -> outline.name().equals(movement))
            .findFirst()
            .or(() -> movements.stream().findFirst());
    Selection selection =
        subject.get().fixed().orElse(part.isEmpty() ? Selection.score() : Selection.part(part));
    if (scope.get() == PreviewExtent.MOVEMENT && movements.size() > 1) {
      selection = selection.inMovements(List.of(current.orElseThrow().name()));
    }
    selection = selection.inEdition(workspace.edition().get());
    if (!selection.equals(workspace.previewed().get())) {
      workspace.previewed().set(selection);
    }
  }
}
