package lydown.music.page;

/**
 * The look of a whole book. Lengths are in millimetres.
 *
 * @param paper LilyPond's name for the size, such as {@code a4}
 * @param start a break before the first movement
 */
public record PageLayout(
    String paper,
    boolean landscape,
    Margins margins,
    double staffHeight,
    Justification vertical,
    boolean houseStyle,
    boolean cover,
    boolean contents,
    PageBreak start,
    ReadingAids aids) {
  /**
   * Distances from the paper's edges.
   *
   * @param twoSided left and right mean inner and outer
   * @param musicTop to the music, where {@code top} is to the running head
   */
  public record Margins(
      boolean twoSided,
      double left,
      double right,
      double top,
      double bottom,
      double musicTop,
      double musicBottom) {}

  public PageLayout withoutPlannedTurns() {
    ReadingAids others =
        new ReadingAids(false, aids.restNumbers(), aids.shortNames(), aids.separators());
    return new PageLayout(
        paper,
        landscape,
        margins,
        staffHeight,
        vertical,
        houseStyle,
        cover,
        contents,
        start,
        others);
  }
}
