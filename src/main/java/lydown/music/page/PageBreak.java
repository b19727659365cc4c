package lydown.music.page;

/** A new page next to a movement. */
public enum PageBreak {
  NONE,
  BEFORE,
  AFTER,
  BEFORE_AND_AFTER,
  BLANK_PAGE_BEFORE,
  BOOKPART_BEFORE
}
