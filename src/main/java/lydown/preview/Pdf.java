package lydown.preview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.engraving.Link;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondSource.Origin;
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
   * @param attached whether it only hangs on what stands there, as a slur does on its note
   */
  record Anchor(Box box, int origin, boolean attached) {}

  record Sheet(Box size, List<Anchor> anchors) {}

  private final byte[] bytes;
  private final List<Sheet> sheets;

  private Pdf(byte[] bytes, List<Sheet> sheets) {
    this.bytes = bytes;
    this.sheets = sheets;
  }

  static Pdf read(byte[] bytes, LilyPondSource source) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    String[] lines = source.text().split("\n", -1);
    try (PDDocument document = Loader.loadPDF(bytes)) {
      for (PDPage page : document.getPages()) {
        PDRectangle paper = page.getCropBox();
        List<Anchor> anchors = new ArrayList<>();
        for (PDAnnotation annotation : page.getAnnotations()) {
          linkOf(annotation)
              .flatMap(link -> anchorOf(link, boxOf(annotation, paper), source, lines))
              .ifPresent(anchors::add);
        }
        sheets.add(new Sheet(new Box(0, 0, paper.getWidth(), paper.getHeight()), anchors));
      }
    }
    return new Pdf(bytes, List.copyOf(sheets));
  }

  /** Its pages, linked by the map of a source that has the same LilyPond text. */
  List<EngravedPage> pages(LilyPondSource source) {
    List<EngravedPage> pages = new ArrayList<>();
    for (int index = 0; index < sheets.size(); index++) {
      pages.add(new EngravedPage(this, index, source.origins()));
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

  private static Optional<Anchor> anchorOf(
      Link link, Box box, LilyPondSource source, String[] lines) {
    return source
        .originAt(link.line(), link.column())
        .map(index -> new Anchor(box, index, isAttached(link, source.origins().get(index), lines)));
  }

  /** A note stands at its origin, and a chord's heads and figures within the brackets there. */
  private static boolean isAttached(Link link, Origin origin, String[] lines) {
    if (link.column() == origin.column()) {
      return false;
    }
    int[] between =
        lines[link.line() - 1].codePoints().limit(link.column()).skip(origin.column()).toArray();
    String text = new String(between, 0, between.length);
    return !text.startsWith("<") || text.contains(">");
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
