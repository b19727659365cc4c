package lydown.music;

import java.util.ArrayList;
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

  /** Every part once, as it first appears, in an order that fits each movement's. */
  public List<Part> parts() {
    List<Part> all = new ArrayList<>();
    for (Movement movement : movements) {
      int next = 0;
      for (Part part : movement.parts()) {
        int known = all.stream().map(Part::name).toList().indexOf(part.name());
        if (known < 0) {
          int rank = part.instrument().rank();
          while (next < all.size() && all.get(next).instrument().rank() < rank) {
            next++;
          }
          all.add(next, part);
        }
        next = (known < 0 ? next : known) + 1;
      }
    }
    return List.copyOf(all);
  }

  public Book withMovements(List<Movement> others) {
    return new Book(credits, part, heading, List.copyOf(others), layout, matter, environment);
  }

  public Book withLayout(PageLayout other) {
    return new Book(credits, part, heading, movements, other, matter, environment);
  }

  public Book withMatter(Matter other) {
    return new Book(credits, part, heading, movements, layout, other, environment);
  }
}
