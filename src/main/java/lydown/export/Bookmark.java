package lydown.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A movement's entry in a PDF's outline; its page counts from 0. */
record Bookmark(String title, int page) {

  /** Removes them from the document, since a merge would leave them pointing at the old pages. */
  static List<Bookmark> takeFrom(PDDocument pdf) throws IOException {
    List<Bookmark> bookmarks = new ArrayList<>();
    PDDocumentOutline own = pdf.getDocumentCatalog().getDocumentOutline();
    if (own != null) {
      for (PDOutlineItem item : own.children()) {
        PDPage page = item.findDestinationPage(pdf);
        if (page != null) {
          bookmarks.add(new Bookmark(item.getTitle(), pdf.getPages().indexOf(page)));
        }
      }
    }
    pdf.getDocumentCatalog().setDocumentOutline(null);
    return bookmarks;
  }

  Bookmark after(int pages) {
    return new Bookmark(title, pages + page);
  }

  PDOutlineItem itemIn(PDDocument pdf) {
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(title);
    item.setDestination(pdf.getPage(page));
    return item;
  }
}
