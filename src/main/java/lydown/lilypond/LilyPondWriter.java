package lydown.lilypond;

import java.util.List;
import java.util.Set;
import lydown.music.Book;

/** Writes LilyPond text that needs no other file. */
public final class LilyPondWriter {
  /** The kinds of variable. */
  public enum Variables {
    MUSIC,
    LYRICS,
    FIGURES
  }

  private LilyPondWriter() {}

  public static LilyPondSource write(Book book, WriterOptions options) {
    return new LilyPondSource("", List.of());
  }

  /** Only the named variables of these kinds, for use in a file of one's own. */
  public static String variables(Book book, Set<Variables> kinds) {
    return "";
  }
}
