package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** A PDF, which stays on the disk. */
record PdfScan(PDDocument document) implements ScanFile {

  static PdfScan open(Path path) throws IOException {
    try {
      PDDocument document = Loader.loadPDF(path.toFile());
      // The cache would hold every page's decoded picture until memory ran short.
      document.setResourceCache(null);
      return new PdfScan(document);
    } catch (InvalidPasswordException locked) {
      throw new IOException("it needs a password", locked);
    } catch (IOException damaged) {
      throw new IOException("the PDF is damaged", damaged);
    }
  }

  @Override
  public int pages() {
    return document.getNumberOfPages();
  }

  @Override
  public BufferedImage read(int page, int size) throws IOException {
    PDRectangle paper = document.getPage(page).getCropBox();
    PDFRenderer renderer = new StrictRenderer(document);
    renderer.setSubsamplingAllowed(true);
    renderer.setRenderingHints(Pixels.smoothly());
    return renderer.renderImage(
        page, size / Math.max(paper.getWidth(), paper.getHeight()), ImageType.RGB);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  /** PDFBox would draw a blank page for a picture that it cannot decode. */
  private static final class StrictRenderer extends PDFRenderer {
    StrictRenderer(PDDocument document) {
      super(document);
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
      return new PageDrawer(parameters) {
        @Override
        protected void operatorException(
            Operator operator, List<COSBase> operands, IOException fault) throws IOException {
          if (operator.getName().equals("Do")) {
            throw new IOException("the picture on this page is damaged", fault);
          }
          super.operatorException(operator, operands, fault);
        }
      };
    }
  }
}
