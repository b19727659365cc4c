package lydown.lilypond;

import java.util.Set;
import lydown.text.Span;

/**
 * What differs between an export, the preview's pages and its edited bars.
 *
 * @param prelude LilyPond text for the top of the file, which loads the book's packages
 * @param builtInHouseStyle false when the prelude loads a {@code house-style} package instead
 * @param highlighted notes, rests and syllables from these places are drawn in red
 * @param bare no titles, text pages, running heads or includes at the top, on one page as high as
 *     the music
 */
public record WriterOptions(
    String prelude, boolean builtInHouseStyle, Set<Span> highlighted, boolean bare) {
  public static final WriterOptions DEFAULT = new WriterOptions("", true, Set.of(), false);

  public WriterOptions withPrelude(String text, boolean withBuiltInHouseStyle) {
    return new WriterOptions(text, withBuiltInHouseStyle, highlighted, bare);
  }

  public WriterOptions highlighting(Set<Span> places) {
    return new WriterOptions(prelude, builtInHouseStyle, Set.copyOf(places), bare);
  }

  public WriterOptions asBare() {
    return new WriterOptions(prelude, builtInHouseStyle, highlighted, true);
  }
}
