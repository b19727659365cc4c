package lydown.ui;

import java.util.List;
import javafx.scene.Node;
import lydown.ui.document.Document;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import lydown.work.Work;

/** The window without editor, preview and sound, for tests of what surrounds them. */
public abstract class ShellTest extends WindowTest {
  @Override
  protected List<Feature> features(Services services) {
    return List.of();
  }

  protected void edit(String text) {
    Document document = document();
    Fx.run(() -> document.replaceText(text));
  }

  protected String text() {
    return Fx.get(document().text()::getValue);
  }

  protected List<String> tabs() {
    return Fx.get(() -> services.documents().all().stream().map(Document::name).toList());
  }

  protected Work work() {
    return Fx.get(() -> services.workspace().work().getValue().orElseThrow());
  }

  protected void awaitDialog(String words) {
    Fx.await(words, () -> dialogs.shown().stream().anyMatch(shown -> shown.contains(words)));
  }

  /** Waits for a node in the window or in one of its dialogs. */
  protected <N extends Node> N node(String selector, Class<N> type) {
    Fx.await(selector, () -> lookup(selector).tryQuery().isPresent());
    return Fx.get(() -> lookup(selector).queryAs(type));
  }
}
