package lydown.ui.problems;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import lydown.packages.load.Setup;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.kordamp.ikonli.material2.Material2AL;

/** Puts the Problems panel into the window, and their count into the status bar. */
public final class ProblemsFeature implements Feature {
  private final Services services;
  private final ProblemsViewModel model;

  /** A problem that is among the unmet ones gets an Install button. */
  public ProblemsFeature(Services services, ObservableValue<List<Setup.Unmet>> unmet) {
    this.services = services;
    this.model = new ProblemsViewModel(services.workspace(), unmet);
  }

  @Override
  public void install(Slots slots) {
    slots.stylesheet("problems");
    Slots.Panel panel =
        slots.bottomPanel(
            "Problems", Material2AL.ERROR_OUTLINE, "Shortcut+4", () -> new ProblemsView(model));
    slots.statusBar(counter(panel));
    slots.menu(
        MenuSection.GO_PROBLEM,
        step("Next Problem", "F8", true),
        step("Previous Problem", "Shift+F8", false));
  }

  private Action step(String text, String keys, boolean forward) {
    return Action.of(
            text, () -> model.step(forward).ifPresent(it -> services.status().say(it.message())))
        .shortcut(keys)
        .enabledWhen(Bindings.isNotEmpty(model.problems()));
  }

  private Button counter(Slots.Panel panel) {
    Button button = new Button();
    button.textProperty().bind(model.summary());
    button
        .graphicProperty()
        .bind(
            Bindings.createObjectBinding(
                () ->
                    model.problems().stream()
                        .findFirst()
                        .map(worst -> ProblemsView.iconOf(worst.severity()))
                        .orElse(null),
                model.problems()));
    button.visibleProperty().bind(services.workspace().hasWork());
    button.setTooltip(new Tooltip("Show the problems"));
    button.getStyleClass().addAll(Styles.FLAT, "problem-count");
    button.setOnAction(event -> panel.show());
    return button;
  }
}
