package lydown.music;

/** The {@code work:} settings. Any of them may be empty, and may have several lines. */
public record Credits(
    String title,
    String subtitle,
    String composer,
    String lyricist,
    String translator,
    String arranger,
    String opus,
    String source,
    String edition,
    String copyright) {
  public static final Credits NONE = new Credits("", "", "", "", "", "", "", "", "", "");
}
