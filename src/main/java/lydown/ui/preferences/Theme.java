package lydown.ui.preferences;

import lydown.ui.state.Preference;

/** The looks that the user can choose from. */
enum Theme {
  SYSTEM("Like the system"),
  LIGHT("Light"),
  DARK("Dark");

  static final Preference<Theme> CHOSEN = Preference.choice("theme", SYSTEM);

  private final String label;

  Theme(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
