package lydown.manuscript;

/**
 * A height on a page of a scan. It stands for the system nearest to it, so it stays true when the
 * systems are corrected.
 *
 * @param page counted from 0
 * @param height from 0 at the top to 1 at the bottom
 */
public record ScanSpot(int page, double height) {
  /** As exact as the ties' file holds it, so that a tie equals itself when it is read back. */
  public ScanSpot rounded() {
    return new ScanSpot(page, TieWords.rounded(height));
  }
}
