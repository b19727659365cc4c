package lydown.ui.packages;

import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.jspecify.annotations.Nullable;

/** Brings packages and LilyPond versions into the window. It fetches nothing unasked. */
public final class PackagesFeature implements Feature {
  private final Services services;
  private @Nullable PackagesViewModel model;
  private @Nullable PackagesDialog dialog;

  public PackagesFeature(Services services) {
    this.services = services;
  }

  @Override
  public void install(Slots slots) {
    slots.stylesheet("packages");
    slots.menu(MenuSection.WORK_TOOLS, Action.of("Packages and LilyPond…", () -> show(false)));
    slots.preference("LilyPond", () -> new LilyPondChoice(freshModel()));
    services.workspace().installRequests().listen(this::showAndInstall);
  }

  @Override
  public void started() {
    services
        .background()
        .run(() -> services.packages().lilyPonds().find().isEmpty(), this::offerLilyPond);
  }

  private void offerLilyPond(boolean missing) {
    if (missing
        && services
            .dialogs()
            .confirm(
                "Download LilyPond?",
                "LilyPond engraves your music, and this computer has no version 2.24 or later. Lydown Studio can fetch the stable one for you; it needs no administrator rights. You can write and listen meanwhile.",
                "Download")) {
      showAndInstall("lilypond@stable");
    }
  }

  private void showAndInstall(String reference) {
    show(reference.matches("lilypond([@>~].*)?")).install(reference);
  }

  private PackagesViewModel show(boolean lilyPond) {
    PackagesViewModel shown = freshModel();
    if (dialog == null) {
      dialog = new PackagesDialog(shown);
      services.dialogs().adopt(dialog);
    }
    dialog.showTab(lilyPond);
    return shown;
  }

  /** The command line may have changed the store since we last looked. */
  private PackagesViewModel freshModel() {
    if (model == null) {
      model = new PackagesViewModel(services);
    }
    model.reread();
    return model;
  }
}
