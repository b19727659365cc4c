package lydown.preview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lydown.engraving.Link;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondSource.Origin;
import lydown.text.Span;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;

/** An engraved document, with its pages' sizes and links read out. Two are equal only if same. */
public final class Pdf {
  /**
   * Something drawn that came from the source.
   *
   * @param origin its index in the source map, which stays true when the source only moves
   */
  record Anchor(Box box, int origin) {}

  record Sheet(Box size, List<Anchor> anchors) {}

  private static final Comparator<Origin> BY_PLACE =
      Comparator.comparingInt(Origin::line).thenComparingInt(Origin::column);

  private final byte[] bytes;
  private final List<Sheet> sheets;

  private Pdf(byte[] bytes, List<Sheet> sheets) {
    this.bytes = bytes;
    this.sheets = sheets;
  }

  static Pdf read(byte[] bytes, LilyPondSource source) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(bytes)) {
      for (PDPage page : document.getPages()) {
        PDRectangle paper = page.getCropBox();
        List<Anchor> anchors = new ArrayList<>();
        for (PDAnnotation annotation : page.getAnnotations()) {
          linkOf(annotation)
              .flatMap(link -> originOf(link, source.origins()))
              .ifPresent(origin -> anchors.add(new Anchor(boxOf(annotation, paper), origin)));
        }
        sheets.add(new Sheet(new Box(0, 0, paper.getWidth(), paper.getHeight()), anchors));
      }
    }
    return new Pdf(bytes, List.copyOf(sheets));
  }

  /** Its pages, linked by the map of a source that has the same LilyPond text. */
  List<Page> pages(LilyPondSource source) {
    List<Page> pages = new ArrayList<>();
    for (int index = 0; index < sheets.size(); index++) {
      pages.add(new Page(this, index, source.origins()));
    }
    return List.copyOf(pages);
  }

  Sheet sheet(int index) {
    return sheets.get(index);
  }

  int byteCount() {
    return bytes.length;
  }

  PDDocument open() throws IOException {
    return Loader.loadPDF(bytes);
  }

  private static Optional<Link> linkOf(PDAnnotation annotation) {
    return annotation instanceof PDAnnotationLink link
            && link.getAction() instanceof PDActionURI action
            && annotation.getRectangle() != null
        ? Optional.ofNullable(action.getURI()).flatMap(Link::parse)
        : Optional.empty();
  }

  private static Optional<Integer> originOf(Link link, List<Origin> origins) {
    Origin wanted = new Origin(link.line(), link.column(), Span.NOWHERE);
    int found = Collections.binarySearch(origins, wanted, BY_PLACE);
    return Optional.of(found >= 0 ? found : -found - 2)
        .filter(index -> index >= 0 && origins.get(index).line() == link.line());
  }

  private static Box boxOf(PDAnnotation annotation, PDRectangle paper) {
    PDRectangle area = annotation.getRectangle();
    return new Box(
        area.getLowerLeftX() - paper.getLowerLeftX(),
        paper.getUpperRightY() - area.getUpperRightY(),
        area.getUpperRightX() - paper.getLowerLeftX(),
        paper.getUpperRightY() - area.getLowerLeftY());
  }
}
