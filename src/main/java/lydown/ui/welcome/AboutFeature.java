package lydown.ui.welcome;

import java.util.Optional;
import javafx.scene.control.Menu;
import lydown.project.Sample;
import lydown.ui.session.Session;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** The samples and the product's version, under Help. */
public record AboutFeature(Services services, Session session) implements Feature {
  @Override
  public void install(Slots slots) {
    Menu samples = new Menu("Open a Sample");
    for (Sample sample : Sample.values()) {
      samples
          .getItems()
          .add(ActionControls.menuItem(Action.of(sample.title(), () -> session.open(sample))));
    }
    slots.menu(MenuSection.HELP_MANUAL, samples);
    slots.menu(MenuSection.HELP_ABOUT, Action.of("About Lydown Studio", this::about));
  }

  private void about() {
    String version =
        Optional.ofNullable(getClass().getPackage().getImplementationVersion())
            .map(number -> " " + number)
            .orElse("");
    services
        .background()
        .run(
            () ->
                services
                    .packages()
                    .lilyPonds()
                    .find()
                    .map(found -> "Engraving by LilyPond " + found.version() + ".")
                    .orElse("LilyPond was not found."),
            engraver ->
                services
                    .dialogs()
                    .inform(
                        "Lydown Studio" + version,
                        "An editor for scores and parts, under the MIT licence.\n"
                            + engraver
                            + "\n\nYour preferences are in "
                            + services.folders().config()
                            + "."));
  }
}
