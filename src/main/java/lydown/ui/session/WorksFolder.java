package lydown.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;

/** Where new works and the copies of samples go. */
public record WorksFolder(Preferences preferences) {
  private static final Preference<Optional<Path>> CHOSEN = Preference.path("works-folder");

  public Path get() {
    return preferences.of(CHOSEN).get().orElseGet(WorksFolder::usual);
  }

  public void set(Path folder) {
    preferences.of(CHOSEN).set(Optional.of(folder));
  }

  private static Path usual() {
    String portable = System.getenv("LYDOWN_HOME");
    if (portable != null && !portable.isBlank()) {
      return Path.of(portable, "works").toAbsolutePath();
    }
    Path home = Path.of(System.getProperty("user.home"));
    Path documents = home.resolve("Documents");
    return (Files.isDirectory(documents) ? documents : home).resolve("Lydown");
  }
}
