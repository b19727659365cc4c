package lydown.preview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.lilypond.LilyPondSource.Origin;
import lydown.text.Span;

/** One engraved page, linked to the source. */
public final class EngravedPage {
  private static final double ROOM_AFTER_LAST_NOTE = 55;

  private final Pdf pdf;
  private final int index;
  private final Box size;
  private final List<Origin> origins;

  /** Where a piece of the source is drawn; {@code attached} for a note's slur, beam or mark. */
  public record Spot(Box box, Span span, boolean attached) {}

  EngravedPage(Pdf pdf, int index, List<Origin> origins) {
    this(pdf, index, origins, pdf.sheet(index).size());
  }

  private EngravedPage(Pdf pdf, int index, List<Origin> origins, Box size) {
    this.size = size;
    this.pdf = pdf;
    this.index = index;
    this.origins = origins;
  }

  public Box size() {
    return size;
  }

  /** Without the empty paper at its right, but at least this wide. */
  EngravedPage trimmed(double leastWidth) {
    double music = spots().mapToDouble(spot -> spot.box().right()).max().orElse(0);
    double width = Math.min(size.width(), Math.max(leastWidth, music + ROOM_AFTER_LAST_NOTE));
    return new EngravedPage(pdf, index, origins, new Box(0, 0, width, size.height()));
  }

  /** Whether it is the very same drawing, whatever has become of its source. */
  public boolean looksLike(EngravedPage other) {
    return pdf == other.pdf && index == other.index;
  }

  public Stream<Spot> spots() {
    return pdf.sheet(index).anchors().stream()
        .filter(anchor -> anchor.origin() < origins.size())
        .map(
            anchor ->
                new Spot(anchor.box(), origins.get(anchor.origin()).span(), anchor.attached()))
        .filter(spot -> !spot.span().isNowhere());
  }

  /** What a click means: of the nearest things, the smallest, since slurs overlap their notes. */
  public Optional<Spot> spotAt(double x, double y, double reach) {
    return spots()
        .filter(spot -> spot.box().distanceTo(x, y) <= reach)
        .min(
            Comparator.comparingDouble(
                spot -> spot.box().distanceTo(x, y) + spot.box().width() / 10));
  }

  Pdf pdf() {
    return pdf;
  }

  int index() {
    return index;
  }
}
