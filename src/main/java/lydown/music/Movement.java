package lydown.music;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lydown.music.page.Matter;
import lydown.music.page.MovementLayout;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * One movement of a score or part, its parts in score order. With no parts it is a tacet.
 *
 * @param name as in the source; empty for the one movement of a work that names none
 * @param title as printed; may be empty
 * @param lastBars in a tacet, its end as a cue for the next movement; mostly null
 */
public record Movement(
    String name,
    String title,
    List<Part> parts,
    Bars bars,
    MovementLayout layout,
    Matter matter,
    @Nullable Movement lastBars) {

  public Movement(
      String name,
      String title,
      List<Part> parts,
      Bars bars,
      MovementLayout layout,
      Matter matter) {
    this(name, title, parts, bars, layout, matter, null);
  }

  /** Gives it the bars that the parts' directives lay out. */
  public static Movement of(
      String name, String title, List<Part> parts, MovementLayout layout, Matter matter) {
    Bars bars = Bars.of(directivesOf(parts), endOf(parts));
    return new Movement(name, title, List.copyOf(parts), bars, layout, matter);
  }

  public Optional<Part> part(String partName) {
    return parts.stream().filter(part -> part.name().equals(partName)).findFirst();
  }

  /**
   * The directives of all parts in time order, so a sign is there once for each part that has it.
   */
  public List<Directive> directives() {
    return directivesOf(parts);
  }

  /** The parts that are heard: a reduction is silent where the parts that it doubles play. */
  public List<Part> soundingParts() {
    return parts.stream()
        .filter(part -> part.reduces().stream().noneMatch(name -> part(name).isPresent()))
        .toList();
  }

  public Fraction end() {
    return endOf(parts);
  }

  /** The same bars with only some of the parts, or with changed ones. */
  public Movement withParts(List<Part> others) {
    return new Movement(name, title, List.copyOf(others), bars, layout, matter, lastBars);
  }

  public Movement withLastBars(Movement cue) {
    return new Movement(name, title, parts, bars, layout, matter, cue);
  }

  private static List<Directive> directivesOf(List<Part> parts) {
    return parts.stream()
        .flatMap(part -> part.staves().stream())
        .flatMap(staff -> staff.voices().stream())
        .flatMap(Voice::directives)
        .sorted(Comparator.comparing(Directive::start))
        .toList();
  }

  private static Fraction endOf(List<Part> parts) {
    return parts.stream().map(Part::end).reduce(Fraction.ZERO, Fraction::max);
  }
}
