package lydown.lilypond;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lydown.text.Span;

/**
 * LilyPond text and where its pieces came from. The text holds no path or position, so two books
 * that look the same have the same text.
 *
 * @param origins in the order of the text
 */
public record LilyPondSource(String text, List<Origin> origins) {
  /**
   * What starts at a place in the text.
   *
   * @param line from 1
   * @param column code points from the line's start, from 0, as in LilyPond's links
   */
  public record Origin(int line, int column, Span span) {}

  /** With more text at its end, which comes from no source. */
  public LilyPondSource followedBy(String more) {
    return new LilyPondSource(text + more, origins);
  }

  /** The source of what stands at this place, or of the last thing before it in the same line. */
  public Optional<Span> spanAt(int line, int column) {
    return originAt(line, column).map(index -> origins.get(index).span());
  }

  /** The index among the origins of what {@link #spanAt} finds. */
  public Optional<Integer> originAt(int line, int column) {
    int found =
        Collections.binarySearch(
            origins,
            new Origin(line, column, Span.NOWHERE),
            Comparator.comparingInt(Origin::line).thenComparingInt(Origin::column));
    int index = found >= 0 ? found : -found - 2;
    return index >= 0 && origins.get(index).line() == line ? Optional.of(index) : Optional.empty();
  }
}
