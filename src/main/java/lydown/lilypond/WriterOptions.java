package lydown.lilypond;

import java.util.List;
import java.util.Set;
import lydown.text.Span;

/**
 * What differs between an export, the preview's pages and its edited bars.
 *
 * @param prelude LilyPond text for the top of the file, which loads the book's packages
 * @param builtInHouseStyle false when the prelude loads a {@code house-style} package instead
 * @param highlighted notes, rests and syllables from these places are drawn in red
 * @param bare no titles, text pages or running heads, on one page as high as the music
 */
public record WriterOptions(
    String prelude,
    boolean builtInHouseStyle,
    Set<Span> highlighted,
    boolean bare,
    Stretch stretch) {

  /** A line of the table of contents. */
  public record ContentsLine(String title, int page) {}

  /**
   * Where the book stands in a longer one that is engraved piece by piece.
   *
   * @param continuesAt its first page, or 0 if it is the start
   * @param contents the lines to print, or none to let LilyPond collect them
   */
  public record Stretch(int continuesAt, boolean reachesEnd, List<ContentsLine> contents) {
    boolean isStart() {
      return continuesAt == 0;
    }
  }

  public static final WriterOptions DEFAULT =
      new WriterOptions("", true, Set.of(), false, new Stretch(0, true, List.of()));

  public WriterOptions withPrelude(String text, boolean withBuiltInHouseStyle) {
    return new WriterOptions(text, withBuiltInHouseStyle, highlighted, bare, stretch);
  }

  public WriterOptions highlighting(Set<Span> places) {
    return new WriterOptions(prelude, builtInHouseStyle, Set.copyOf(places), bare, stretch);
  }

  public WriterOptions asBare() {
    return new WriterOptions(prelude, builtInHouseStyle, highlighted, true, stretch);
  }

  /** No cover, title, contents or introduction, and pages numbered from this one. */
  public WriterOptions continuingAt(int page) {
    return with(new Stretch(page, stretch.reachesEnd(), stretch.contents()));
  }

  /** No closing text. */
  public WriterOptions withoutEnd() {
    return with(new Stretch(stretch.continuesAt(), false, stretch.contents()));
  }

  public WriterOptions withContents(List<ContentsLine> lines) {
    return with(new Stretch(stretch.continuesAt(), stretch.reachesEnd(), List.copyOf(lines)));
  }

  private WriterOptions with(Stretch other) {
    return new WriterOptions(prelude, builtInHouseStyle, highlighted, bare, other);
  }
}
