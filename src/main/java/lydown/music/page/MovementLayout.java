package lydown.music.page;

import lydown.music.sign.Barline;
import org.jspecify.annotations.Nullable;

/**
 * The look of one movement. Lengths are in millimetres.
 *
 * @param source where the music comes from, printed beside the title
 * @param indent of the first system; null to fit the instrument names
 * @param systemCount 0 leaves it to LilyPond
 * @param spaceAfter in lines of text
 * @param endBarline null for none
 * @param variability nudges slurs and stems, as a hand would
 */
public record MovementLayout(
    String source,
    PageBreak pageBreak,
    @Nullable Double indent,
    double staffHeight,
    int systemCount,
    Justification horizontal,
    double spaceAfter,
    boolean barNumbers,
    @Nullable Barline endBarline,
    boolean variability) {
  /** The same look for a few bars shown alone. */
  public MovementLayout forExcerpt(boolean reachesEnd) {
    return new MovementLayout(
        "",
        PageBreak.NONE,
        null,
        staffHeight,
        0,
        Justification.RAGGED_LAST,
        0,
        true,
        reachesEnd ? endBarline : null,
        variability);
  }

  public MovementLayout withStaffHeight(double height) {
    return with(height, horizontal);
  }

  public MovementLayout justified() {
    return with(staffHeight, Justification.JUSTIFY);
  }

  private MovementLayout with(double height, Justification lines) {
    return new MovementLayout(
        source,
        pageBreak,
        indent,
        height,
        systemCount,
        lines,
        spaceAfter,
        barNumbers,
        endBarline,
        variability);
  }
}
