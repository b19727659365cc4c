package lydown.ui.layout;

import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.kordamp.ikonli.material2.Material2MZ;

/** Puts the Layout panel at the window's side. */
public final class LayoutFeature implements Feature {
  private final Services services;

  public LayoutFeature(Services services) {
    this.services = services;
  }

  @Override
  public void install(Slots slots) {
    slots.stylesheet("layout");
    slots.sidePanel(
        "Layout",
        Material2MZ.STRAIGHTEN,
        "Shortcut+2",
        () -> new LayoutPanel(new LayoutViewModel(services.workspace(), services.status())));
  }
}
