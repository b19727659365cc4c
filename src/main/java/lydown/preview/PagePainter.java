package lydown.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.lilypond.LilyPondSource;
import lydown.preview.EngravedPage.Drawing;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.jspecify.annotations.Nullable;

/** Turns pages into pixels, one at a time. */
public final class PagePainter {
  // An open document keeps its fonts, so its next page is drawn several times as fast.
  private static final int OPEN_DOCUMENTS = 4;

  /**
   * Opaque ARGB pixels, row by row.
   *
   * @param area the part of the page that they show
   */
  public record Picture(Box area, int width, int height, IntBuffer pixels) {}

  /** A drafted page without its newest system, which the next key is likely to replace again. */
  private record Backdrop(List<Drawing> drawings, Rectangle frame, double scale, IntBuffer pixels) {
    boolean shows(List<Drawing> wanted, Rectangle wantedFrame, double wantedScale) {
      return drawings.equals(wanted) && frame.equals(wantedFrame) && scale == wantedScale;
    }
  }

  private final Map<Pdf, PDDocument> open = new LinkedHashMap<>(4, 1, true);
  private @Nullable Backdrop backdrop;

  /** Draws a page of nothing much: the first one in a process takes a second. */
  public static void warmUp() {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(PDRectangle.A6);
      document.addPage(page);
      try (PDPageContentStream drawing = new PDPageContentStream(document, page)) {
        drawing.setNonStrokingColor(Color.RED);
        drawing.addRect(10, 10, 50, 5);
        drawing.fillAndStroke();
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      LilyPondSource none = new LilyPondSource("", List.of());
      EngravedPage sample = Pdf.read(bytes.toByteArray(), none).pages(none).get(0);
      new PagePainter().paint(sample, sample.size(), 1);
      var unused = GlyphList.getAdobeGlyphList();
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  /** The scale is in pixels for each point. */
  public synchronized Picture paint(EngravedPage page, Box area, double scale) throws IOException {
    int left = (int) (area.left() * scale);
    int top = (int) (area.top() * scale);
    int width = Math.max(1, (int) Math.round(area.right() * scale) - left);
    int height = Math.max(1, (int) Math.round(area.bottom() * scale) - top);
    Rectangle frame = new Rectangle(left, top, width, height);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    List<Drawing> drawings = page.drawings();
    List<Drawing> older = drawings.subList(0, drawings.size() - 1);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.translate(-left, -top);
      Backdrop known = backdrop;
      if (known != null && known.shows(older, frame, scale)) {
        known.pixels().get(0, pixels);
      } else {
        Arrays.fill(pixels, Color.WHITE.getRGB());
        for (Drawing drawing : older) {
          draw(drawing, graphics, scale);
        }
        backdrop =
            older.isEmpty()
                ? null
                : new Backdrop(older, frame, scale, IntBuffer.wrap(pixels.clone()));
      }
      draw(drawings.get(older.size()), graphics, scale);
    } finally {
      graphics.dispose();
    }
    Box shown = new Box(left / scale, top / scale, (left + width) / scale, (top + height) / scale);
    return new Picture(shown, width, height, IntBuffer.wrap(pixels));
  }

  private void draw(Drawing drawing, Graphics2D page, double scale) throws IOException {
    PDDocument document = documentOf(drawing.pdf());
    // Links are not drawn, and reading them again would take as long as the notes.
    document.getPage(drawing.index()).getCOSObject().removeItem(COSName.ANNOTS);
    Graphics2D graphics = (Graphics2D) page.create();
    // The renderer begins by wiping the page, and with it what is drawn there already.
    graphics.setClip(0, 0, 0, 0);
    PDFRenderer renderer =
        new PDFRenderer(document) {
          @Override
          protected PageDrawer createPageDrawer(PageDrawerParameters parameters)
              throws IOException {
            graphics.setClip(null);
            return new SystemDrawer(parameters, drawing.systems());
          }
        };
    renderer.setRenderingHints(hints());
    try {
      graphics.translate(drawing.across() * scale, drawing.down() * scale);
      renderer.renderPageToGraphics(drawing.index(), graphics, (float) scale);
    } finally {
      graphics.dispose();
    }
  }

  private static RenderingHints hints() {
    return new RenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC));
  }

  private PDDocument documentOf(Pdf pdf) throws IOException {
    PDDocument document = open.get(pdf);
    if (document == null) {
      if (open.size() == OPEN_DOCUMENTS) {
        var eldest = open.values().iterator();
        eldest.next().close();
        eldest.remove();
      }
      document = pdf.open();
      open.put(pdf, document);
    }
    return document;
  }
}
