package lydown.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lydown.editing.BarFinder;
import lydown.editing.GoTo;
import lydown.text.SourceFile;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.PartOutline;

/** Going to a line, a bar, or the caret's bar in another part. */
final class GoToViewModel {
  private final Workspace workspace;
  private final Status status;
  private final Background.Lane finding;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final StringProperty problem = new SimpleStringProperty("");

  GoToViewModel(Workspace workspace, Background background, Status status) {
    this.workspace = workspace;
    this.status = status;
    this.finding = background.lane();
  }

  BooleanProperty open() {
    return open;
  }

  /** Why the last request led nowhere. */
  StringProperty problem() {
    return problem;
  }

  void go(String request) {
    go(request, problem::set);
  }

  void goToPart(PartOutline part) {
    go(part.name(), status::warn);
  }

  /** Steps through the parts that have music of their own, in score order and round again. */
  void goToNeighbour(int step) {
    List<PartOutline> parts = parts();
    if (parts.size() < 2) {
      status.say("There is no other part here.");
      return;
    }
    String here = workspace.place().getValue().part();
    int index = parts.stream().map(PartOutline::name).toList().indexOf(here);
    goToPart(parts.get(index < 0 ? 0 : Math.floorMod(index + step, parts.size())));
  }

  List<PartOutline> parts() {
    Place place = workspace.place().getValue();
    return workspace.work().getValue().stream()
        .flatMap(
            work ->
                work.movements().stream()
                    .filter(
                        it -> work.movements().size() == 1 || it.name().equals(place.movement())))
        .flatMap(movement -> movement.parts().stream())
        .filter(part -> part.borrowedFrom() == null)
        .toList();
  }

  private void go(String request, Consumer<String> complain) {
    Optional<Work> work = workspace.work().getValue();
    Optional<Document> document = workspace.documents().active().get();
    if (work.isEmpty() || document.isEmpty()) {
      return;
    }
    SourceFile file = new SourceFile(document.get().path(), document.get().text().getValue());
    GoTo goTo =
        new GoTo(
            work.get(), workspace.edition().get(), file, document.get().caret().get().position());
    finding.run(
        () -> goTo.find(request),
        result -> {
          if (result instanceof BarFinder.Found found) {
            open.set(false);
            workspace.documents().reveal(found.span());
          } else if (result instanceof BarFinder.Missing missing) {
            complain.accept(missing.reason());
          }
        });
  }
}
