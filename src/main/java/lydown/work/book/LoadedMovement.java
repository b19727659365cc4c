package lydown.work.book;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lydown.work.load.MovementText;
import lydown.work.settings.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One movement's text and what has been worked out from it. It outlives edits to other movements.
 */
public final class LoadedMovement {
  private final MovementText text;
  private final Set<String> definedNames;
  private final PartCache cache;
  private final Map<Scope, MovementMusic> music = new ConcurrentHashMap<>();
  private final Map<MovementMusic, MovementChecks> checks = new ConcurrentHashMap<>();
  private @Nullable MovementOutline outline;

  public LoadedMovement(MovementText text, Set<String> definedNames, PartCache cache) {
    this.text = text;
    this.definedNames = definedNames;
    this.cache = cache;
  }

  public boolean isMadeOf(MovementText otherText, Set<String> otherNames) {
    return text.equals(otherText) && definedNames.equals(otherNames);
  }

  public MovementText text() {
    return text;
  }

  public String name() {
    return text.name();
  }

  public MovementMusic music(Scope.Output output, String edition) {
    return music.computeIfAbsent(
        new Scope(name(), null, output, edition),
        scope -> new MovementMusic(text, definedNames, output, edition, cache));
  }

  public MovementChecks checks(Scope.Output output, String edition) {
    return checks.computeIfAbsent(music(output, edition), found -> MovementChecks.of(text, found));
  }

  public synchronized MovementOutline outline(Path root) {
    if (outline == null) {
      outline = Outlines.of(this, root);
    }
    return outline;
  }
}
