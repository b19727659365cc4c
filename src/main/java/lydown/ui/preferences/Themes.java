package lydown.ui.preferences;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import lydown.ui.state.Background;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;

/** Keeps the application in the chosen theme, or in the desktop's. */
public final class Themes {
  private final ObjectProperty<Theme> chosen;
  private final ObjectProperty<Boolean> systemIsDark;
  private final Background.Lane asking;

  public Themes(Services services) {
    this.chosen = services.preferences().of(Theme.CHOSEN);
    // Remembered, so that the window opens in the right colours before the desktop has answered.
    this.systemIsDark = services.preferences().of(Preference.flag("system-was-dark", false));
    this.asking = services.background().lane();
  }

  /** Do this before any control is made, or JavaFX first loads its own theme for nothing. */
  public void apply() {
    chosen
        .flatMap(
            theme -> systemIsDark.map(dark -> theme == Theme.SYSTEM ? dark : theme == Theme.DARK))
        .subscribe(
            dark ->
                Application.setUserAgentStylesheet(
                    (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
  }

  /** Asks the desktop whenever the user comes back to the window. */
  public void followSystem(ObservableValue<Boolean> windowFocused) {
    Runnable ask =
        () -> {
          if (chosen.get() == Theme.SYSTEM) {
            asking.run(SystemTheme::isDark, systemIsDark::set);
          }
        };
    chosen.subscribe((before, theme) -> ask.run());
    windowFocused.subscribe(
        focused -> {
          if (focused) {
            ask.run();
          }
        });
  }
}
