package lydown.ui.export;

import java.io.IOException;
import javafx.scene.Node;
import javafx.scene.control.Label;
import lydown.cache.EngravingCache;
import lydown.text.FileProblem;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Form;
import lydown.ui.state.Services;

/** The preference that shows how much the cache of engravings holds, and clears it. */
final class CacheRow {
  private final Services services;
  private final EngravingCache cache;
  private final Label size = new Label();

  CacheRow(Services services) {
    this.services = services;
    this.cache = new EngravingCache(services.folders());
  }

  Node node() {
    services.background().run(cache::describeSize, size::setText);
    return Form.line(size, ActionControls.button(Action.of("Clear", this::clear)));
  }

  private void clear() {
    services
        .background()
        .run(
            () -> {
              try {
                cache.clear();
                return cache.describeSize();
              } catch (IOException problem) {
                return "Cannot clear them: " + FileProblem.describe(problem);
              }
            },
            size::setText);
  }
}
