package lydown.ui.packages;

import java.util.Locale;
import java.util.Optional;
import lydown.packages.lilypond.LilyPond;

/**
 * One line of the dialog: a package or a LilyPond, installed or available.
 *
 * @param reference what installs or removes it
 * @param lilyPond the program, if it is a LilyPond on this computer
 */
record Row(
    String name,
    String version,
    State state,
    String detail,
    String reference,
    Optional<LilyPond> lilyPond) {
  /** What can be done with a row follows from this. */
  enum State {
    AVAILABLE(""),
    INSTALLED("Installed"),
    LINKED("Linked"),
    BUILT_IN("Built in"),
    SYSTEM("System"),
    TOO_OLD("Too old");

    final String label;

    State(String label) {
      this.label = label;
    }
  }

  Row(String name, String version, State state, String detail, String reference) {
    this(name, version, state, detail, reference, Optional.empty());
  }

  boolean canInstall() {
    return state == State.AVAILABLE;
  }

  boolean canUpdate() {
    return state == State.INSTALLED;
  }

  boolean canRemove() {
    return state == State.INSTALLED || state == State.LINKED;
  }

  boolean canUse() {
    return lilyPond.filter(LilyPond::isSupported).isPresent();
  }

  boolean matches(String search) {
    return String.join(" ", name, version, state.label, detail)
        .toLowerCase(Locale.ROOT)
        .contains(search.strip().toLowerCase(Locale.ROOT));
  }
}
