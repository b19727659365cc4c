package lydown.ui.manuscript;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import lydown.editing.FileTimeline;
import lydown.manuscript.Whereabouts;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Documents;
import lydown.ui.state.Workspace;
import lydown.work.Work;

/** Works out the caret's bar in the pauses of typing, and only while somebody looks. */
final class CaretWatch {
  private record Timed(Work work, Path file, String edition, FileTimeline timeline) {}

  private record Seen(Timed timed, Optional<Whereabouts> where) {}

  private final Workspace workspace;
  private final Background background;
  private final Background.Lane lane;
  private final PauseTransition lull = new PauseTransition(Duration.millis(200));
  private final ObjectProperty<Optional<Whereabouts>> where =
      new SimpleObjectProperty<>(Optional.empty());
  private Optional<Timed> timed = Optional.empty();

  CaretWatch(Workspace workspace, Background background, ObservableValue<Boolean> wanted) {
    this.workspace = workspace;
    this.background = background;
    this.lane = background.yieldingLane();
    lull.setOnFinished(
        event ->
            workspace
                .work()
                .getValue()
                .flatMap(this::look)
                .ifPresent(job -> lane.run(job, this::publish)));
    Documents documents = workspace.documents();
    Stream.of(wanted, documents.caret(), documents.active(), workspace.work(), workspace.edition())
        .forEach(
            cause ->
                cause.subscribe(
                    (before, now) -> {
                      if (wanted.getValue()) {
                        lull.playFromStart();
                      }
                    }));
    workspace
        .root()
        .subscribe(
            root -> {
              timed = Optional.empty();
              where.set(Optional.empty());
            });
  }

  ObservableValue<Optional<Whereabouts>> where() {
    return where;
  }

  /** Runs the step with the caret's bar as of this key, however fast the notes were typed. */
  void now(Consumer<Optional<Whereabouts>> step) {
    Optional<Document> document = workspace.documents().active().get();
    int caret = workspace.documents().caret().getValue().position();
    document.ifPresent(
        it ->
            workspace.whenLoaded(
                work ->
                    background.run(
                        look(work, it.path(), caret),
                        seen -> {
                          publish(seen);
                          step.accept(seen.where());
                        })));
  }

  private Optional<Callable<Seen>> look(Work work) {
    return workspace
        .documents()
        .active()
        .get()
        .map(it -> look(work, it.path(), it.caret().get().position()));
  }

  private Callable<Seen> look(Work work, Path file, int caret) {
    String edition = workspace.edition().get();
    Optional<Timed> still =
        timed.filter(
            it -> it.work().equals(work) && it.file().equals(file) && it.edition().equals(edition));
    return () -> {
      Timed fresh =
          still.orElseGet(
              () -> new Timed(work, file, edition, FileTimeline.of(work, file, edition)));
      return new Seen(fresh, Whereabouts.of(work, fresh.timeline(), file, caret));
    };
  }

  private void publish(Seen seen) {
    timed = Optional.of(seen.timed());
    if (!seen.where().equals(where.get())) {
      where.set(seen.where());
    }
  }
}
