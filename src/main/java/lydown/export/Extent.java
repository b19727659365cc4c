package lydown.export;

import java.util.List;
import java.util.Optional;
import lydown.music.cut.BarRange;

/**
 * How much of the work, and in which edition.
 *
 * @param movements by name; none means all
 * @param separate a file for each movement
 * @param edition empty for none
 */
public record Extent(
    List<String> movements, boolean separate, String edition, Optional<BarRange> bars) {
  public static final Extent WHOLE = new Extent(List.of(), false, "", Optional.empty());
}
