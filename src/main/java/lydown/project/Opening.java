package lydown.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lydown.text.Diagnostic;
import lydown.work.WorkLoader;

/**
 * How a new movement begins, in the words of its settings. An empty one is left out.
 *
 * @param key such as {@code d major} or {@code b- minor}
 * @param pickup a duration: {@code 4}, {@code 8.}
 */
public record Opening(String key, String metre, String pickup) {
  public static final Opening USUAL = new Opening("", "", "");

  public Opening {
    pickup = pickup.strip().matches("(?i)none|default|0") ? "" : pickup.strip();
  }

  /** Its settings, which the compiler has found valid. */
  String settings() throws ProjectException {
    String settings =
        Starters.setting("", "key", key)
            + Starters.setting("", "time", metre)
            + Starters.setting("", "pickup", pickup);
    Path trial = Path.of("/never-written", "trial.ld").toAbsolutePath();
    List<Diagnostic> faults =
        new WorkLoader().load(trial, Map.of(trial, settings + rests())).diagnostics();
    if (!faults.isEmpty()) {
      throw new ProjectException(faults.get(0).message().replace(", so this one is ignored", ""));
    }
    return settings;
  }

  /** What a new part holds until the user types over it. */
  String rests() {
    return (pickup.isEmpty() ? "" : pickup + "r ") + "R*4";
  }
}
