package lydown.manuscript;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Which bars stand on which system of a source. Between two ties the bars are spread evenly over
 * the systems, and beyond them they go on at the pace of the nearest two. A page that has not been
 * looked at counts as having the usual number of systems, so no scan is read through for this.
 */
public final class Atlas {
  private static final double ROUNDING = 1e-9;

  /**
   * The system of a bar.
   *
   * @param bars how many it holds; 0 while a single tie gives no pace
   */
  public record BarLocation(ScanSpot spot, int firstBar, int bars) {}

  /** A bar that was pointed at. The part is that of the tie which leads there. */
  public record PointedBar(String movement, String part, int bar) {}

  /** Systems from a tie on, at so many bars each. */
  private record Run(int system, int bar, double pace) {
    int firstBarOf(int other) {
      return bar + (int) Math.ceil((other - system) * pace - ROUNDING);
    }
  }

  private final ScanSource source;
  private final IntFunction<Optional<PageSystems>> found;
  private final int[] systemsBefore;

  /** There is at least one page. What is found is empty for a page that has not been looked at. */
  public Atlas(ScanSource source, int pages, IntFunction<Optional<PageSystems>> found) {
    this.source = source;
    this.found = found;
    int[] known =
        IntStream.range(0, pages)
            .map(page -> systemsOn(page).map(it -> it.all().size()).orElse(0))
            .filter(count -> count > 0)
            .sorted()
            .toArray();
    int usual = known.length == 0 ? 1 : known[known.length / 2];
    systemsBefore = new int[pages + 1];
    for (int page = 0; page < pages; page++) {
      systemsBefore[page + 1] =
          systemsBefore[page] + systemsOn(page).map(it -> it.all().size()).orElse(usual);
    }
  }

  public Optional<PageSystems> systemsOn(int page) {
    return Optional.ofNullable(source.corrected().get(page)).or(() -> found.apply(page));
  }

  /** Nothing if the part has no tie in the movement. */
  public Optional<BarLocation> locate(Whereabouts where) {
    List<Run> runs = runsOf(where.movement(), where.part());
    if (runs.isEmpty() || total() == 0) {
      return Optional.empty();
    }
    Run run =
        runs.stream().filter(it -> it.bar() <= where.bar()).reduce((a, b) -> b).orElse(runs.get(0));
    int steps =
        run.pace() == 0 ? 0 : (int) Math.floor((where.bar() - run.bar()) / run.pace() + ROUNDING);
    int system = Math.max(0, Math.min(total() - 1, run.system() + steps));
    int first = run.firstBarOf(system);
    return Optional.of(new BarLocation(spotOf(system), first, run.firstBarOf(system + 1) - first));
  }

  /**
   * The bar so far across a system, from 0 to 1. Where two movements share the system, the one
   * named is meant.
   */
  public Optional<PointedBar> barAt(ScanSpot spot, double across, String movement) {
    int system = numberOf(spot);
    return source.ties().stream()
        .min(
            Comparator.comparing((BarTie tie) -> numberOf(tie.spot()) > system)
                .thenComparingInt(tie -> Math.abs(system - numberOf(tie.spot())))
                .thenComparing(tie -> !tie.movement().equals(movement)))
        .flatMap(
            tie ->
                runsOf(tie.movement(), tie.part()).stream()
                    .filter(
                        run -> run.bar() == tie.bar() && (run.pace() > 0 || run.system() == system))
                    .findFirst()
                    .map(
                        run ->
                            new PointedBar(
                                tie.movement(), tie.part(), barAcross(run, system, across))));
  }

  /** The ties of the caret's movement and part that are on this system. */
  public List<BarTie> tiesOn(ScanSpot spot, Whereabouts where) {
    return source.tiesOf(where.movement(), where.part()).stream()
        .filter(tie -> same(tie.spot(), spot))
        .toList();
  }

  public boolean same(ScanSpot one, ScanSpot other) {
    return one.page() == other.page() && numberOf(one) == numberOf(other);
  }

  /** The next system for 1 and the previous for -1, over any pages that have none. */
  public Optional<ScanSpot> beside(ScanSpot spot, int step) {
    boolean bare = systemsOn(spot.page()).filter(it -> it.all().isEmpty()).isPresent();
    int system = numberOf(spot) + (bare && step > 0 ? 0 : step);
    if (system < 0 || system >= total()) {
      return Optional.empty();
    }
    ScanSpot next = spotOf(system);
    // The edge of a page that has not been looked at will prove nearest to its first or last
    // system.
    return Optional.of(
        systemsOn(next.page()).isPresent() ? next : new ScanSpot(next.page(), step > 0 ? 0 : 1));
  }

  private static int barAcross(Run run, int system, double across) {
    int first = run.firstBarOf(system);
    int bars = run.firstBarOf(system + 1) - first;
    return first + Math.max(0, Math.min(bars - 1, (int) (across * bars)));
  }

  private List<Run> runsOf(String movement, String part) {
    List<BarTie> ties = source.tiesOf(movement, part);
    List<Run> runs = new ArrayList<>();
    double pace = 0;
    for (int index = 0; index < ties.size(); index++) {
      BarTie tie = ties.get(index);
      BarTie next = ties.get(Math.min(index + 1, ties.size() - 1));
      int systems = numberOf(next.spot()) - numberOf(tie.spot());
      // Leaves that were bound out of order give no pace.
      if (systems > 0 && next.bar() > tie.bar()) {
        pace = (next.bar() - tie.bar()) / (double) systems;
      }
      runs.add(new Run(numberOf(tie.spot()), tie.bar(), pace));
    }
    return runs;
  }

  private int numberOf(ScanSpot spot) {
    int page = Math.min(spot.page(), systemsBefore.length - 2);
    int count = countOn(page);
    return systemsBefore[page]
        + systemsOn(page)
            .map(it -> it.indexNearest(spot.height()))
            .orElse(Math.min(count - 1, (int) (spot.height() * count)));
  }

  private ScanSpot spotOf(int system) {
    int page = 0;
    while (systemsBefore[page + 1] <= system) {
      page++;
    }
    int index = system - systemsBefore[page];
    return new ScanSpot(
        page,
        systemsOn(page)
            .map(it -> it.all().get(index).middle())
            .orElse((index + 0.5) / countOn(page)));
  }

  private int countOn(int page) {
    return systemsBefore[page + 1] - systemsBefore[page];
  }

  private int total() {
    return systemsBefore[systemsBefore.length - 1];
  }
}
