package lydown.ui.help;

import lydown.editing.Manual;
import lydown.ui.editor.EditorFont;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;

/** The syntax reference under Help, and the panel with the generated LilyPond. */
public final class HelpFeature implements Feature {
  private final Services services;
  private @Nullable ReferenceWindow window;

  public HelpFeature(Services services) {
    this.services = services;
  }

  @Override
  public void install(Slots slots) {
    slots.stylesheet("help");
    slots.menu(
        MenuSection.HELP_MANUAL, Action.of("Syntax Reference", this::showReference).shortcut("F1"));
    slots.bottomPanel(
        "Generated LilyPond",
        Material2AL.CODE,
        "Shortcut+5",
        () ->
            new GeneratedView(
                new GeneratedViewModel(services.workspace(), services.background()),
                new EditorFont(services.preferences()).style()));
  }

  private void showReference() {
    services
        .background()
        .run(
            Manual::load,
            reference -> {
              if (window == null) {
                window = new ReferenceWindow(reference);
                services.dialogs().adopt(window);
              }
              window.open();
            });
  }
}
