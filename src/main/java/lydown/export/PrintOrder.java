package lydown.export;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.util.Locale;
import javax.print.PrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.PageRanges;
import javax.print.attribute.standard.SheetCollate;
import javax.print.attribute.standard.Sides;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;

/** How to print a PDF. Pages count from 1, and both ends are included. */
public record PrintOrder(
    PrintService printer, int copies, int firstPage, int lastPage, boolean twoSided) {

  public static int pagesOf(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return document.getNumberOfPages();
    }
  }

  /** Returns when the printer's queue has it. */
  public void print(byte[] pdf, String name) throws IOException {
    PrintRequestAttributeSet wishes = new HashPrintRequestAttributeSet();
    wishes.add(new JobName(name, Locale.ROOT));
    wishes.add(new Copies(copies));
    wishes.add(SheetCollate.COLLATED);
    wishes.add(new PageRanges(Math.min(firstPage, lastPage), Math.max(firstPage, lastPage)));
    wishes.add(twoSided ? Sides.DUPLEX : Sides.ONE_SIDED);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PrinterJob job = PrinterJob.getPrinterJob();
      job.setPrintService(printer);
      job.setPageable(new PDFPageable(document));
      job.print(wishes);
    } catch (PrinterException refused) {
      throw new IOException(refused.getMessage(), refused);
    }
  }
}
