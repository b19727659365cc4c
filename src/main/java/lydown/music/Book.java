package lydown.music;

import java.util.List;
import lydown.music.page.Matter;
import lydown.music.page.PageLayout;
import org.jspecify.annotations.Nullable;

/**
 * One document: a score, or one player's part.
 *
 * @param part the extracted part's name; null in a score
 * @param heading the extracted part's name as printed on its first page; empty in a score
 */
public record Book(
    Credits credits,
    @Nullable String part,
    String heading,
    List<Movement> movements,
    PageLayout layout,
    Matter matter,
    Environment environment) {
  public boolean isScore() {
    return part == null;
  }

  public Book withMovements(List<Movement> others) {
    return new Book(credits, part, heading, List.copyOf(others), layout, matter, environment);
  }
}
