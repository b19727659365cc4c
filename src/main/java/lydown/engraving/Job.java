package lydown.engraving;

import java.nio.file.Path;
import java.time.Duration;
import lydown.lilypond.LilyPondSource;
import lydown.packages.lilypond.LilyPond;

/**
 * One text to engrave.
 *
 * @param folder where files that the text names are looked for; nothing is written there
 * @param cropped one picture of all the music, without margins, instead of pages
 * @param links notes link to their place in the text, for {@link Link}; never for an export
 * @param resolution dots per inch, for PNG
 * @param patience the processor time after which LilyPond counts as hanging
 */
public record Job(
    LilyPond lilyPond,
    LilyPondSource source,
    Path folder,
    Format format,
    boolean cropped,
    boolean links,
    int resolution,
    Duration patience) {
  private static final int USUAL_RESOLUTION = 200;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(20);
  // Some twenty times what dense music needs.
  private static final long PATIENT_MILLIS_PER_CHARACTER = 3;

  /** Whole pages without links. */
  public static Job of(LilyPond lilyPond, LilyPondSource source, Path folder, Format format) {
    Duration patience =
        LEAST_PATIENCE.plusMillis(PATIENT_MILLIS_PER_CHARACTER * source.text().length());
    return new Job(lilyPond, source, folder, format, false, false, USUAL_RESOLUTION, patience);
  }

  public Job withCropping(boolean crop) {
    return new Job(lilyPond, source, folder, format, crop, links, resolution, patience);
  }

  public Job withLinks() {
    return new Job(lilyPond, source, folder, format, cropped, true, resolution, patience);
  }

  public Job withResolution(int dotsPerInch) {
    return new Job(lilyPond, source, folder, format, cropped, links, dotsPerInch, patience);
  }

  public Job withPatience(Duration limit) {
    return new Job(lilyPond, source, folder, format, cropped, links, resolution, limit);
  }
}
