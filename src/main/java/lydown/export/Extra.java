package lydown.export;

/** The choices that only some formats have. */
public enum Extra {
  /** All parts in one PDF, each starting on a right-hand page. */
  PARTS_IN_ONE_FILE,
  /** Two pages to each side of a sheet of twice the size, in the order for folding. */
  BOOKLETS,
  /** One picture of the music alone, in place of pages. */
  CROPPED,
  /** LilyPond variables with no score around them. */
  VARIABLES,
  /** The same, with a file each for music, lyrics and figures. */
  VARIABLES_APART,
  /** A recording for each voice, with that voice brought forward. */
  PRACTICE_TRACKS;

  public boolean suits(ExportFormat format) {
    return switch (this) {
      case PARTS_IN_ONE_FILE, BOOKLETS -> format == ExportFormat.PDF;
      case CROPPED -> format.isPicture();
      case VARIABLES, VARIABLES_APART -> format == ExportFormat.LY;
      case PRACTICE_TRACKS -> format.isAudio();
    };
  }
}
