package lydown.manuscript;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A scan, and all that the user has said about it.
 *
 * @param path from the work's folder, with forward slashes
 * @param separateParts whether each part has systems of its own, rather than all sharing a score's
 * @param corrected the pages whose systems replace the ones found
 */
public record ScanSource(
    String path,
    boolean separateParts,
    ScanLook look,
    List<BarTie> ties,
    List<StaffChoice> staffChoices,
    Map<Integer, PageSystems> corrected) {

  public static ScanSource at(String path) {
    return new ScanSource(path, false, ScanLook.PLAIN, List.of(), List.of(), Map.of());
  }

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The ties that hold for this part in this movement, by bar. */
  public List<BarTie> tiesOf(String movement, String part) {
    return ties.stream()
        .filter(
            tie -> tie.movement().equals(movement) && (!separateParts || tie.part().equals(part)))
        .sorted(Comparator.comparingInt(BarTie::bar))
        .toList();
  }

  public ScanSource movedTo(String other) {
    return new ScanSource(other, separateParts, look, ties, staffChoices, corrected);
  }

  public ScanSource withSeparateParts(boolean separate) {
    return new ScanSource(path, separate, look, ties, staffChoices, corrected);
  }

  public ScanSource withLook(UnaryOperator<ScanLook> change) {
    return new ScanSource(path, separateParts, change.apply(look), ties, staffChoices, corrected);
  }

  public ScanSource withTie(BarTie tie) {
    return withTies(Stream.concat(ties.stream(), Stream.of(tie)).distinct().toList());
  }

  public ScanSource withoutTies(List<BarTie> dropped) {
    return withTies(ties.stream().filter(tie -> !dropped.contains(tie)).toList());
  }

  public ScanSource withStaffChoice(StaffChoice choice) {
    Stream<StaffChoice> others =
        staffChoices.stream()
            .filter(
                it ->
                    !(it.movement().equals(choice.movement())
                        && it.part().equals(choice.part())
                        && it.staves() == choice.staves()));
    return new ScanSource(
        path,
        separateParts,
        look,
        ties,
        Stream.concat(others, Stream.of(choice)).toList(),
        corrected);
  }

  /** With no systems given, the page goes back to those that are found. */
  public ScanSource withSystems(int page, Optional<PageSystems> systems) {
    Map<Integer, PageSystems> pages = new HashMap<>(corrected);
    pages.compute(page, (number, before) -> systems.orElse(null));
    return new ScanSource(path, separateParts, look, ties, staffChoices, Map.copyOf(pages));
  }

  ScanSource renamed(UnaryOperator<String> movements, UnaryOperator<String> parts) {
    return new ScanSource(
        path,
        separateParts,
        look,
        ties.stream()
            .map(
                it ->
                    new BarTie(
                        movements.apply(it.movement()),
                        parts.apply(it.part()),
                        it.bar(),
                        it.spot()))
            .toList(),
        staffChoices.stream()
            .map(
                it ->
                    new StaffChoice(
                        movements.apply(it.movement()),
                        parts.apply(it.part()),
                        it.staff(),
                        it.staves()))
            .toList(),
        corrected);
  }

  private ScanSource withTies(List<BarTie> others) {
    return new ScanSource(path, separateParts, look, others, staffChoices, corrected);
  }
}
