package lydown.export;

import java.util.List;

/**
 * Which books to make.
 *
 * @param parts by name; they count only without {@code allParts}
 */
public record Material(boolean score, boolean vocalScore, boolean allParts, List<String> parts) {
  public static final Material EVERYTHING = new Material(true, false, true, List.of());
  public static final Material SCORE = new Material(true, false, false, List.of());
  public static final Material ALL_PARTS = new Material(false, false, true, List.of());

  public static Material parts(List<String> names) {
    return new Material(false, false, false, List.copyOf(names));
  }
}
