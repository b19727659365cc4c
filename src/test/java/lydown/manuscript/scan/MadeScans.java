package lydown.manuscript.scan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Ruled pages, and PDFs of pictures in the encodings that libraries use. */
public final class MadeScans {
  /** How a page's picture is stored. */
  public enum Encoding {
    CCITT,
    JBIG2,
    JPEG_2000
  }

  private MadeScans() {}

  /** A page of 850 by 1200. Its systems share the height evenly, and its staves are 60 apart. */
  public static BufferedImage ruled(int systems, int staves) {
    BufferedImage page = new BufferedImage(850, 1200, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = page.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, 850, 1200);
    graphics.setColor(Color.BLACK);
    for (int system = 0; system < systems; system++) {
      int height = 60 * (staves - 1) + 24;
      int top = (int) ((system + 0.5) * 1200 / systems) - height / 2;
      graphics.drawLine(50, top, 50, top + height);
      for (int line = 0; line < 5 * staves; line++) {
        int y = top + line / 5 * 60 + line % 5 * 6;
        graphics.drawLine(50, y, 800, y);
      }
    }
    return page;
  }

  /** The pictures take turns until there are so many pages, each with its own copy of the data. */
  public static Path pdf(Path file, Encoding encoding, List<BufferedImage> pictures, int pages)
      throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      List<PDImageXObject> encoded = new ArrayList<>();
      for (BufferedImage picture : pictures) {
        encoded.add(encoded(pdf, picture, encoding));
      }
      for (int index = 0; index < pages; index++) {
        PDImageXObject model = encoded.get(index % encoded.size());
        PDImageXObject copy =
            image(pdf, model, bytesOf(model), (COSName) model.getCOSObject().getFilters());
        copy.getCOSObject()
            .setItem(COSName.DECODE_PARMS, model.getCOSObject().getItem(COSName.DECODE_PARMS));
        PDPage page = new PDPage(PDRectangle.A4);
        pdf.addPage(page);
        try (PDPageContentStream drawing = new PDPageContentStream(pdf, page)) {
          drawing.drawImage(copy, 0, 0, PDRectangle.A4.getWidth(), PDRectangle.A4.getHeight());
        }
      }
      pdf.save(file.toFile());
    }
    return file;
  }

  private static PDImageXObject encoded(PDDocument pdf, BufferedImage picture, Encoding encoding)
      throws IOException {
    if (encoding == Encoding.JPEG_2000) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      if (!ImageIO.write(picture, "jpeg2000", bytes)) {
        throw new IOException("there is no writer of JPEG 2000");
      }
      return new PDImageXObject(
          pdf,
          new ByteArrayInputStream(bytes.toByteArray()),
          COSName.JPX_DECODE,
          picture.getWidth(),
          picture.getHeight(),
          8,
          PDDeviceGray.INSTANCE);
    }
    BufferedImage bits =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_BYTE_BINARY);
    bits.createGraphics().drawImage(picture, 0, 0, null);
    PDImageXObject fax = CCITTFactory.createFromImage(pdf, bits);
    return encoding == Encoding.CCITT ? fax : image(pdf, fax, jbig2(fax), COSName.JBIG2_DECODE);
  }

  /** A page and one generic region. With MMR coding, the region's data is that of a fax. */
  private static byte[] jbig2(PDImageXObject fax) throws IOException {
    byte[] data = bytesOf(fax);
    ByteBuffer out = ByteBuffer.allocate(59 + data.length);
    out.putInt(0).put(new byte[] {48, 0, 1}).putInt(19);
    out.putInt(fax.getWidth()).putInt(fax.getHeight()).putLong(0).put(new byte[3]);
    out.putInt(1).put(new byte[] {38, 0, 1}).putInt(18 + data.length);
    out.putInt(fax.getWidth()).putInt(fax.getHeight()).putLong(0).put(new byte[] {0, 1});
    return out.put(data).array();
  }

  private static PDImageXObject image(
      PDDocument pdf, PDImageXObject like, byte[] data, COSName filter) throws IOException {
    return new PDImageXObject(
        pdf,
        new ByteArrayInputStream(data),
        filter,
        like.getWidth(),
        like.getHeight(),
        like.getBitsPerComponent(),
        PDDeviceGray.INSTANCE);
  }

  private static byte[] bytesOf(PDImageXObject image) throws IOException {
    try (InputStream in = image.getCOSObject().createRawInputStream()) {
      return in.readAllBytes();
    }
  }
}
