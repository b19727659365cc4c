package lydown.work.book;

/** Why a part is in a book. */
enum Seat {
  IN_SCORE,
  /** As in a score, but with the cues of its part. */
  NAMED_IN_PROOF,
  /** The player's own staff, with no other beside it. */
  ALONE_IN_PART,
  OWN_IN_PART,
  /** Another's staff that {@code include_parts} adds. */
  INCLUDED_IN_PART;

  boolean isInScore() {
    return this == IN_SCORE || this == NAMED_IN_PROOF;
  }
}
