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
public record EngravingJob(
    LilyPond lilyPond,
    LilyPondSource source,
    Path folder,
    DrawingFormat format,
    boolean cropped,
    boolean links,
    int resolution,
    Duration patience) {
  private static final int USUAL_RESOLUTION = 200;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(20);
  // Some twenty times what dense music needs.
  private static final long PATIENT_MILLIS_PER_CHARACTER = 3;

  /** Whole pages without links. */
  public static EngravingJob of(
      LilyPond lilyPond, LilyPondSource source, Path folder, DrawingFormat format) {
    Duration patience =
        LEAST_PATIENCE.plusMillis(PATIENT_MILLIS_PER_CHARACTER * source.text().length());
    return new EngravingJob(
        lilyPond, source, folder, format, false, false, USUAL_RESOLUTION, patience);
  }

  public EngravingJob withCropping(boolean crop) {
    return new EngravingJob(lilyPond, source, folder, format, crop, links, resolution, patience);
  }

  public EngravingJob withLinks() {
    return new EngravingJob(lilyPond, source, folder, format, cropped, true, resolution, patience);
  }

  public EngravingJob withResolution(int dotsPerInch) {
    return new EngravingJob(
        lilyPond, source, folder, format, cropped, links, dotsPerInch, patience);
  }

  public EngravingJob withPatience(Duration limit) {
    return new EngravingJob(lilyPond, source, folder, format, cropped, links, resolution, limit);
  }
}
