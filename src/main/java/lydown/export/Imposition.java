package lydown.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.util.Matrix;

/** Lays a book's pages two by two on sheets of twice the size, in the order for folding. */
final class Imposition {
  private static final int PAGES_ON_A_SHEET = 4;

  private Imposition() {}

  /** The pages, from 0, at the left and right of each side. Those beyond the book stay blank. */
  static List<Integer> order(int pages) {
    int last = (pages + PAGES_ON_A_SHEET - 1) / PAGES_ON_A_SHEET * PAGES_ON_A_SHEET - 1;
    List<Integer> order = new ArrayList<>();
    for (int low = 0; low < last - low; low += 2) {
      order.addAll(List.of(last - low, low, low + 1, last - low - 1));
    }
    return order;
  }

  static byte[] booklet(byte[] pdf) throws IOException {
    try (PDDocument book = Loader.loadPDF(pdf);
        PDDocument booklet = new PDDocument()) {
      PDRectangle page = book.getPage(0).getMediaBox();
      float narrow = Math.min(page.getWidth(), page.getHeight());
      float tall = Math.max(page.getWidth(), page.getHeight());
      LayerUtility forms = new LayerUtility(booklet);
      List<Integer> order = order(book.getNumberOfPages());
      for (int at = 0; at < order.size(); at += 2) {
        PDPage side = new PDPage(new PDRectangle(2 * narrow, tall));
        booklet.addPage(side);
        try (PDPageContentStream drawing = new PDPageContentStream(booklet, side)) {
          for (int half = 0; half < 2; half++) {
            if (order.get(at + half) < book.getNumberOfPages()) {
              drawing.saveGraphicsState();
              // Landscape pages are folded along their top edge, like a calendar.
              drawing.transform(
                  page.getWidth() > page.getHeight()
                      ? Matrix.getRotateInstance(Math.PI / 2, (half + 1) * narrow, 0)
                      : Matrix.getTranslateInstance(half * narrow, 0));
              drawing.drawForm(forms.importPageAsForm(book, order.get(at + half)));
              drawing.restoreGraphicsState();
            }
          }
        }
      }
      booklet.getDocumentInformation().setTitle(book.getDocumentInformation().getTitle());
      booklet.getDocumentInformation().setAuthor(book.getDocumentInformation().getAuthor());
      PDViewerPreferences printing = new PDViewerPreferences(new COSDictionary());
      printing.setDuplex(PDViewerPreferences.DUPLEX.DuplexFlipShortEdge);
      booklet.getDocumentCatalog().setViewerPreferences(printing);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      booklet.save(bytes);
      return bytes.toByteArray();
    }
  }
}
