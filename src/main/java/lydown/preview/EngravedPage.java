package lydown.preview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.lilypond.LilyPondSource.Origin;
import lydown.text.SourceFile;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** One engraved page, linked to the source. Newer systems may stand in the places of its own. */
public final class EngravedPage {
  private static final double ROOM_AFTER_LAST_NOTE = 55;

  private final Box size;
  // The page itself comes first.
  private final List<Layer> layers;
  private volatile @Nullable Map<SourceFile, List<Spot>> spotsByFile;

  /** Where a piece of the source is drawn; {@code attached} for a note's slur, beam or mark. */
  public record Spot(Box box, Span span, boolean attached) {}

  /**
   * Some of a page of a PDF, moved by so many points.
   *
   * @param systems the ones that show, by their indexes; {@link Sheet#NO_SYSTEM} is all the rest
   */
  record Drawing(Pdf pdf, int index, Set<Integer> systems, double across, double down) {}

  /** The place is the index of the system that it stands in for. */
  private record Layer(Drawing drawing, List<Origin> origins, int place) {
    Stream<Spot> spots() {
      return drawing.pdf().sheet(drawing.index()).anchors().stream()
          .filter(anchor -> anchor.origin() < origins.size())
          .filter(anchor -> drawing.systems().contains(anchor.system()))
          .map(
              anchor ->
                  new Spot(
                      anchor.box().moved(drawing.across(), drawing.down()),
                      origins.get(anchor.origin()).span(),
                      anchor.attached()))
          .filter(spot -> !spot.span().isNowhere());
    }
  }

  EngravedPage(Pdf pdf, int index, List<Origin> origins) {
    this(
        pdf.sheet(index).size(),
        List.of(
            new Layer(
                new Drawing(pdf, index, allOf(pdf.sheet(index)), 0, 0), origins, Sheet.NO_SYSTEM)));
  }

  private EngravedPage(Box size, List<Layer> layers) {
    this.size = size;
    this.layers = layers;
  }

  private static Set<Integer> allOf(Sheet sheet) {
    return IntStream.range(Sheet.NO_SYSTEM, sheet.reports().size())
        .boxed()
        .collect(Collectors.toSet());
  }

  public Box size() {
    return size;
  }

  /** As the page was engraved, whatever stands in their places now. */
  public List<EngravedSystem> systems() {
    return pdf().sheet(index()).reports().stream().map(EngravedSystem::parse).toList();
  }

  /** With the first system of the other page in the place of the system with this index. */
  public EngravedPage withSystem(int place, EngravedPage other) {
    EngravedSystem there = systems().get(place);
    EngravedSystem own = other.systems().get(0);
    Layer page = layers.get(0);
    Set<Integer> kept = new HashSet<>(page.drawing().systems());
    kept.remove(place);
    List<Layer> newer = new ArrayList<>(layers);
    newer.set(0, new Layer(new Drawing(pdf(), index(), kept, 0, 0), page.origins(), page.place()));
    newer.removeIf(layer -> layer.place() == place);
    Drawing moved =
        new Drawing(
            other.pdf(),
            other.index(),
            Set.of(0),
            there.left() - own.left(),
            there.top() - own.top());
    newer.add(new Layer(moved, other.layers.get(0).origins(), place));
    return new EngravedPage(size, List.copyOf(newer));
  }

  /** Cut off at this width, or after the music if that runs further. */
  EngravedPage trimmed(double leastWidth) {
    double music = spots().mapToDouble(spot -> spot.box().right()).max().orElse(0);
    double width = music < leastWidth ? leastWidth : music + ROOM_AFTER_LAST_NOTE;
    return new EngravedPage(new Box(0, 0, Math.min(size.width(), width), size.height()), layers);
  }

  /** Whether it is the very same drawing, whatever has become of its source. */
  public boolean looksLike(EngravedPage other) {
    return this == other || drawings().equals(other.drawings());
  }

  public Stream<Spot> spots() {
    return layers.stream().flatMap(Layer::spots);
  }

  /** By the state of the file that they were made from. */
  Map<SourceFile, List<Spot>> spotsByFile() {
    Map<SourceFile, List<Spot>> known = spotsByFile;
    if (known == null) {
      known = spots().collect(Collectors.groupingBy(spot -> spot.span().file()));
      spotsByFile = known;
    }
    return known;
  }

  /** What a click means: of the nearest things, the smallest, since slurs overlap their notes. */
  public Optional<Spot> spotAt(double x, double y, double reach) {
    return spots()
        .filter(spot -> spot.box().distanceTo(x, y) <= reach)
        .min(
            Comparator.comparingDouble(
                spot -> spot.box().distanceTo(x, y) + spot.box().width() / 10));
  }

  List<Drawing> drawings() {
    return layers.stream().map(Layer::drawing).toList();
  }

  Pdf pdf() {
    return layers.get(0).drawing().pdf();
  }

  int index() {
    return layers.get(0).drawing().index();
  }
}
