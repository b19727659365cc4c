package lydown.manuscript;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.preview.Box;

/** The systems of a page from the top, and the ways to correct them. */
public record PageSystems(List<StaffSystem> all) {
  public static final PageSystems NONE = new PageSystems(List.of());

  public PageSystems {
    all = all.stream().sorted(Comparator.comparingDouble(StaffSystem::middle)).toList();
  }

  public int indexNearest(double height) {
    return StaffSystem.nearest(all.stream().map(StaffSystem::bounds).toList(), height);
  }

  public Optional<StaffSystem> nearest(double height) {
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(indexNearest(height)));
  }

  public PageSystems adding(StaffSystem system) {
    return of(Stream.concat(all.stream(), Stream.of(system)));
  }

  /** Makes one system of the staves in the area. Where there are none, the area is the system. */
  public PageSystems gathering(Box area) {
    Predicate<Box> inside =
        staff -> area.top() <= middleOf(staff) && middleOf(staff) <= area.bottom();
    List<Box> gathered = staves().filter(inside).toList();
    List<StaffSystem> systems = new ArrayList<>();
    for (StaffSystem system : all) {
      systems.add(keeping(system, staff -> middleOf(staff) < area.top()));
      systems.add(keeping(system, staff -> middleOf(staff) > area.bottom()));
    }
    systems.add(gathered.isEmpty() ? StaffSystem.of(area) : new StaffSystem(gathered));
    return of(systems.stream());
  }

  /** Gives the nearest system another staff, like its own, around that height. */
  public PageSystems withStaffAt(double height) {
    return changing(
        height,
        system -> {
          Box like = system.staves().get(system.staffNearest(height));
          Box added =
              new Box(
                  like.left(),
                  height - like.height() / 2,
                  like.right(),
                  height + like.height() / 2);
          return new StaffSystem(
              Stream.concat(system.staves().stream(), Stream.of(added))
                  .sorted(Comparator.comparingDouble(Box::top))
                  .toList());
        });
  }

  public PageSystems withoutStaffAt(double height) {
    return changing(
        height,
        system ->
            keeping(
                system, staff -> !staff.equals(system.staves().get(system.staffNearest(height)))));
  }

  private PageSystems changing(double height, UnaryOperator<StaffSystem> change) {
    int index = indexNearest(height);
    return of(
        IntStream.range(0, all.size())
            .mapToObj(at -> at == index ? change.apply(all.get(at)) : all.get(at)));
  }

  private Stream<Box> staves() {
    return all.stream().flatMap(system -> system.staves().stream());
  }

  private static PageSystems of(Stream<StaffSystem> systems) {
    return new PageSystems(systems.filter(system -> !system.staves().isEmpty()).toList());
  }

  private static StaffSystem keeping(StaffSystem system, Predicate<Box> kept) {
    return new StaffSystem(system.staves().stream().filter(kept).toList());
  }

  private static double middleOf(Box staff) {
    return (staff.top() + staff.bottom()) / 2;
  }
}
