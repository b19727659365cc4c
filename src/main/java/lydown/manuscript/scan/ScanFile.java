package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The pages of a PDF, of a picture file or of a folder of pictures. They are read one by one. */
interface ScanFile extends Closeable {

  static ScanFile open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return PictureFolder.open(path);
    }
    try (InputStream in = Files.newInputStream(path)) {
      boolean pdf = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).contains("%PDF-");
      return pdf ? PdfScan.open(path) : PictureScan.open(path);
    }
  }

  int pages() throws IOException;

  /** The page in RGB, with so many pixels on its longer side. */
  BufferedImage read(int page, int size) throws IOException;
}
