package lydown.export;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.print.PrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.PageRanges;
import javax.print.attribute.standard.SheetCollate;
import javax.print.attribute.standard.Sides;
import lydown.text.AtomicFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;

/** A PDF on its way to paper. */
public final class Printout {
  private final String name;
  private final byte[] pdf;
  private final int pages;

  /** How to print it. Pages count from 1, and both ends are included. */
  public record Order(PrintService printer, int copies, int first, int last, boolean twoSided) {}

  public Printout(String name, byte[] pdf) throws IOException {
    this.name = name;
    this.pdf = pdf;
    try (PDDocument document = Loader.loadPDF(pdf)) {
      this.pages = document.getNumberOfPages();
    }
  }

  public String name() {
    return name;
  }

  public int pages() {
    return pages;
  }

  public void save(Path file) throws IOException {
    AtomicFile.write(file, pdf);
  }

  /** Returns when the printer's queue has it. */
  public void print(Order order) throws IOException {
    PrintRequestAttributeSet wishes = new HashPrintRequestAttributeSet();
    wishes.add(new JobName(name, Locale.ROOT));
    wishes.add(new Copies(order.copies()));
    wishes.add(SheetCollate.COLLATED);
    wishes.add(
        new PageRanges(
            Math.min(order.first(), order.last()), Math.max(order.first(), order.last())));
    wishes.add(order.twoSided() ? Sides.DUPLEX : Sides.ONE_SIDED);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PrinterJob job = PrinterJob.getPrinterJob();
      job.setPrintService(order.printer());
      job.setPageable(new PDFPageable(document));
      job.print(wishes);
    } catch (PrinterException refused) {
      throw new IOException(refused.getMessage(), refused);
    }
  }
}
