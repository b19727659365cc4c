package lydown.manuscript;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Which staff of a source's systems belongs to which part, in one movement. */
public record StaffPlan(ScanSource source, Whereabouts where) {

  /** The first staff of the part in a system of so many, if that can be told. */
  public Optional<Integer> staffOf(String part, int staves) {
    if (source.separateParts()) {
      return Optional.of(0);
    }
    Optional<Integer> chosen =
        source.staffChoices().stream()
            .filter(it -> it.part().equals(part) && it.staves() == staves && it.staff() < staves)
            .max(Comparator.comparing(it -> it.movement().equals(where.movement())))
            .map(StaffChoice::staff);
    return chosen.or(
        () ->
            Optional.of(where.staves().indexOf(part))
                .filter(index -> index >= 0 && where.staves().size() == staves));
  }

  /** The caret's staff; where that cannot be told, one as far down the system as in our score. */
  public int likelyStaff(int staves) {
    double share =
        Math.max(0, where.staves().indexOf(where.part()))
            / Math.max(1.0, where.staves().size() - 1);
    return staffOf(where.part(), staves).orElse((int) Math.round(share * (staves - 1)));
  }

  /** The part on that staff. The caret's comes first, and stands in where none is known. */
  public String partOn(int staff, int staves) {
    return Stream.concat(Stream.of(where.part()), where.staves().stream())
        .filter(
            part ->
                staffOf(part, staves)
                    .filter(
                        first ->
                            first <= staff
                                && staff < first + Collections.frequency(where.staves(), part))
                    .isPresent())
        .findFirst()
        .orElse(where.part());
  }
}
