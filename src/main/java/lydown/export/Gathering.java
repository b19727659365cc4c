package lydown.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraving;
import lydown.lilypond.WriterOptions.ContentsLine;
import lydown.text.Diagnostic;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;

/** The stretches of one book, in their order, and the book that they make. */
final class Gathering {
  private static final Pattern TO_PAGE = Pattern.compile("#page=(\\d{1,6})");

  private final DrawingFormat format;
  private final List<Piece> pieces = new ArrayList<>();

  private record Piece(Engraving engraving, int pages, List<Bookmark> bookmarks) {}

  Gathering(DrawingFormat format) {
    this.format = format;
  }

  /** Adds the stretch with this index, or replaces it. */
  void put(int index, Engraving engraving) throws IOException {
    Piece piece = new Piece(engraving, engraving.files().size(), List.of());
    if (format == DrawingFormat.PDF && !engraving.files().isEmpty()) {
      try (PDDocument pdf = Loader.loadPDF(engraving.files().get(0))) {
        piece = new Piece(engraving, pdf.getNumberOfPages(), Bookmark.takeFrom(pdf));
      }
    }
    if (index < pieces.size()) {
      pieces.set(index, piece);
    } else {
      pieces.add(piece);
    }
  }

  int pagesBefore(int index) {
    return pieces.stream().limit(index).mapToInt(Piece::pages).sum();
  }

  List<ContentsLine> contents() {
    return bookmarks().map(mark -> new ContentsLine(mark.title(), mark.page() + 1)).toList();
  }

  List<Diagnostic> diagnostics() {
    return pieces.stream().flatMap(piece -> piece.engraving().diagnostics().stream()).toList();
  }

  /** One PDF, or a picture for each page. */
  List<byte[]> files() throws IOException {
    List<byte[]> all =
        pieces.stream().flatMap(piece -> piece.engraving().files().stream()).toList();
    return format == DrawingFormat.PDF && all.size() > 1 ? List.of(join(all)) : all;
  }

  private Stream<Bookmark> bookmarks() {
    return IntStream.range(0, pieces.size())
        .boxed()
        .flatMap(
            index ->
                pieces.get(index).bookmarks().stream().map(it -> it.after(pagesBefore(index))));
  }

  /** The first stretch brings the title and the composer. */
  private byte[] join(List<byte[]> pdfs) throws IOException {
    try (PDDocument book = Loader.loadPDF(pdfs.get(0))) {
      for (byte[] bytes : pdfs.subList(1, pdfs.size())) {
        try (PDDocument stretch = Loader.loadPDF(bytes)) {
          stretch.getDocumentCatalog().setDocumentOutline(null);
          new PDFMergerUtility().appendDocument(book, stretch);
        }
      }
      PDDocumentOutline outline = new PDDocumentOutline();
      bookmarks().forEach(mark -> outline.addLast(mark.itemIn(book)));
      book.getDocumentCatalog().setDocumentOutline(outline);
      for (int page = 0; page < pagesBefore(1); page++) {
        linkContents(book.getPage(page), book);
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.save(out, CompressParameters.NO_COMPRESSION);
      return out.toByteArray();
    }
  }

  /** LilyPond cannot link to a page that it does not make, so the contents only name theirs. */
  private static void linkContents(PDPage page, PDDocument book) throws IOException {
    for (PDAnnotation annotation : page.getAnnotations()) {
      if (annotation instanceof PDAnnotationLink link
          && link.getAction() instanceof PDActionURI address) {
        Matcher named = TO_PAGE.matcher(String.valueOf(address.getURI()));
        int number = named.matches() ? Integer.parseInt(named.group(1)) : 0;
        if (number >= 1 && number <= book.getNumberOfPages()) {
          PDPageFitDestination destination = new PDPageFitDestination();
          destination.setPage(book.getPage(number - 1));
          link.setAction(null);
          link.setDestination(destination);
        }
      }
    }
  }
}
