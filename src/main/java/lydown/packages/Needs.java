package lydown.packages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a work asks of its surroundings.
 *
 * @param folder the work's folder; its {@code Lypadfile} is there or above
 * @param packages its {@code require:} settings
 * @param includes the LilyPond files that it includes, which may {@code \require} more
 * @param lilyPond its {@code lilypond:} setting
 */
public record Needs(
    Path folder, List<Requirement> packages, List<Path> includes, Optional<Requirement> lilyPond) {}
