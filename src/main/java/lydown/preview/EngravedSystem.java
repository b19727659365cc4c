package lydown.preview;

import java.util.List;
import java.util.stream.Stream;
import lydown.lilypond.LilyPondSource;
import lydown.music.time.Fraction;
import lydown.text.Resource;

/**
 * How LilyPond laid out one system, as {@code preview/systems.ily} tells it.
 *
 * @param left where the line begins, in points
 * @param top the middle of the top staff, in points
 * @param from in the time of the score that was engraved
 * @param shortest the length by which the whole score's notes are spaced
 * @param rows its staves and its lines of lyrics or figures, without the hidden ones
 * @param overfull its music runs beyond the end of the line
 * @param distances from each staff to the next, in staff spaces
 */
public record EngravedSystem(
    double left,
    double top,
    Fraction from,
    Fraction to,
    Fraction shortest,
    int rows,
    boolean overfull,
    boolean endsScore,
    List<Double> distances) {
  private static final String ADDRESS = "lydown-system:";
  private static final String REPORTING = Resource.text("preview/systems.ily");

  /** The same text, made to tell of its systems. */
  public static LilyPondSource reportedIn(LilyPondSource source) {
    return source.followedBy(REPORTING);
  }

  static boolean isAddress(String address) {
    return address.startsWith(ADDRESS);
  }

  static EngravedSystem parse(String address) {
    String[] facts = address.substring(ADDRESS.length()).split(";", -1);
    return new EngravedSystem(
        Double.parseDouble(facts[0]),
        Double.parseDouble(facts[1]),
        fraction(facts[2]),
        fraction(facts[3]),
        fraction(facts[4]),
        Integer.parseInt(facts[5]),
        facts[6].equals("1"),
        facts[7].equals("1"),
        Stream.of(facts).skip(8).map(Double::valueOf).toList());
  }

  /** Whether it can be drawn in the other's place, and leave the rest of the page as it is. */
  public boolean fits(EngravedSystem other) {
    return rows == other.rows
        && distances.size() == other.distances.size()
        && (!overfull || other.overfull);
  }

  private static Fraction fraction(String text) {
    String[] terms = (text + "/1").split("/", -1);
    return Fraction.of(Long.parseLong(terms[0]), Long.parseLong(terms[1]));
  }
}
