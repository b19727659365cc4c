package lydown.music.page;

/** Whether systems are stretched to fill the line, or the page. */
public enum Justification {
  JUSTIFY,
  RAGGED,
  RAGGED_LAST
}
