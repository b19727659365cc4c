package lydown.syntax;

/** A stretch of a file to highlight, in the offsets of {@link Span}. It never crosses a line. */
public record Token(Kind kind, int start, int end) {
  /** What it is. */
  public enum Kind {
    DURATION,
    PITCH,
    REST,
    /** A slur, beam or tie sign. */
    LINK,
    MARK,
    TEXT,
    COMMAND,
    MACRO,
    BARLINE,
    /** A stream, voice or hand switch, or a bar indicator. */
    STRUCTURE,
    SETTING_NAME,
    SETTING_VALUE,
    LYRIC,
    FIGURE,
    COMMENT
  }
}
