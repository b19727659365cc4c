package lydown.packages.lilypond;

import java.nio.file.Path;
import lydown.packages.spec.Version;

/**
 * A LilyPond program that has answered {@code --version}.
 *
 * @param managed whether we installed it, and so may remove it
 */
public record LilyPond(Path program, Version version, boolean managed) {
  public static final Version OLDEST_SUPPORTED = Version.of(2, 24);

  public boolean isSupported() {
    return version.isAtLeast(OLDEST_SUPPORTED);
  }

  @Override
  public String toString() {
    return "LilyPond " + version + (managed ? "" : " (" + program + ")");
  }
}
