package lydown.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import lydown.music.Book;
import lydown.music.Credits;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Joins parts into one PDF for two-sided printing, with their bookmarks under their names. */
final class Binding {
  private final PDDocument bound;
  private final PDDocumentOutline outline = new PDDocumentOutline();

  private Binding(PDDocument bound) {
    this.bound = bound;
  }

  static void write(List<Book> books, List<byte[]> pdfs, List<Integer> copies, OutputStream out)
      throws IOException {
    try (PDDocument bound = new PDDocument()) {
      Binding binding = new Binding(bound);
      for (int i = 0; i < books.size(); i++) {
        try (PDDocument part = Loader.loadPDF(pdfs.get(i))) {
          binding.append(books.get(i), part, copies.get(i));
        }
      }
      binding.describe(books.get(0).credits());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bound.save(bytes);
      bytes.writeTo(out);
    }
  }

  private void startOnTheRight() {
    if (bound.getNumberOfPages() % 2 == 1) {
      bound.addPage(new PDPage(bound.getPage(bound.getNumberOfPages() - 1).getMediaBox()));
    }
  }

  private void append(Book book, PDDocument part, int copies) throws IOException {
    startOnTheRight();
    int start = bound.getNumberOfPages();
    List<Bookmark> movements = Bookmark.takeFrom(part);
    new PDFMergerUtility().appendDocument(bound, part);
    String name = book.heading().isEmpty() ? String.valueOf(book.part()) : book.heading();
    PDOutlineItem item = new Bookmark(oneLine(name), start).itemIn(bound);
    for (Bookmark movement : movements) {
      item.addLast(movement.after(start).itemIn(bound));
    }
    outline.addLast(item);
    for (int copy = 1; copy < copies; copy++) {
      startOnTheRight();
      // The copies share their drawing, so the file hardly grows.
      for (int page = start; page < start + part.getNumberOfPages(); page++) {
        bound.addPage(new PDPage(new COSDictionary(bound.getPage(page).getCOSObject())));
      }
    }
  }

  private void describe(Credits credits) {
    PDDocumentInformation information = bound.getDocumentInformation();
    information.setTitle(oneLine(credits.title()));
    information.setAuthor(oneLine(credits.composer()));
    bound.getDocumentCatalog().setMetadata(null);
    bound.getDocumentCatalog().setDocumentOutline(outline);
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ');
  }
}
