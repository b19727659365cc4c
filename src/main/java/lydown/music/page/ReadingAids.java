package lydown.music.page;

/**
 * What helps a player or a conductor to find the way through a book.
 *
 * @param plannedTurns a part's pages end where its player has time to turn
 * @param restNumbers a part's long rests show the numbers of their bars
 * @param shortNames at each system of a score after the first
 * @param separators between the systems on a score's page
 */
public record ReadingAids(
    boolean plannedTurns, boolean restNumbers, Showing shortNames, Showing separators) {

  private static final int QUARTET = 4;
  private static final int CHOIR = 5;

  /** In which movements an aid is printed. */
  public enum Showing {
    /** In those for more than a quartet, or than a choir with one accompanist. */
    AUTO,
    SHOW,
    HIDE;

    public boolean holdsFor(int singers, int players) {
      boolean small = singers + players <= QUARTET || (singers <= CHOIR && players <= 1);
      return this == SHOW || (this == AUTO && !small);
    }
  }
}
