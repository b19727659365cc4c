package lydown.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.document.Document;
import lydown.work.Work;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Quick typing in a long file, where each key here adds a part. */
class WorkspaceTest extends WindowTest {
  private final List<Integer> partsSeen = new CopyOnWriteArrayList<>();
  private Document document;

  @BeforeEach
  void openLongFile() throws IOException {
    Path path = file("long.ld", "// a remark\n".repeat(2000) + "- part: basso\n1c\n");
    open(path);
    document = document();
  }

  @Test
  void thePreviewGetsItAtOnceAndThePanelsAfterTheLastKey() {
    List<String> order = new CopyOnWriteArrayList<>();
    Fx.run(
        () -> {
          Workspace workspace = services.workspace();
          whenEdited(workspace.typed(), work -> order.add("preview"));
          whenEdited(workspace.work(), work -> order.add("panels"));
          whenEdited(workspace.work(), this::note);
          List.of("alto", "tenore", "viola").forEach(this::addPart);
        });

    Fx.await("the last key", () -> partsSeen.contains(4));
    assertThat(partsSeen).containsOnly(4);
    assertThat(order).startsWith("preview").contains("panels");
  }

  @Test
  void aStepThatWaitsForTheWorkGetsTheLastKey() {
    Fx.run(
        () -> {
          List.of("alto", "tenore").forEach(this::addPart);
          services.workspace().whenLoaded(this::note);
        });

    Fx.await("the step", () -> !partsSeen.isEmpty());
    assertThat(partsSeen).containsExactly(3);
  }

  /** The file may also be read again as it was, since it has only just been written. */
  private static void whenEdited(ObservableValue<Optional<Work>> state, Consumer<Work> step) {
    state.subscribe((before, now) -> now.filter(work -> partsIn(work) > 1).ifPresent(step));
  }

  private static int partsIn(Work work) {
    return work.movements().get(0).parts().size();
  }

  private void addPart(String name) {
    document.replaceText(document.text().getValue() + "- part: " + name + "\n1c\n");
  }

  private void note(Work work) {
    partsSeen.add(partsIn(work));
  }
}
