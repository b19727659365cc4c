package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** A picture file. A TIFF can have many pages. */
record PictureScan(ImageInputStream stream, ImageReader reader) implements ScanFile {

  static PictureScan open(Path path) throws IOException {
    ImageInputStream stream = new FileImageInputStream(path.toFile());
    Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
    if (!readers.hasNext()) {
      stream.close();
      throw new IOException("it is neither a PDF nor a picture of a known kind");
    }
    ImageReader reader = readers.next();
    reader.setInput(stream, false, true);
    return new PictureScan(stream, reader);
  }

  @Override
  public int pages() throws IOException {
    // A camera's JPEG can hold small copies of itself.
    return reader.getFormatName().toLowerCase(Locale.ROOT).startsWith("tif")
        ? reader.getNumImages(true)
        : 1;
  }

  @Override
  public BufferedImage read(int page, int size) throws IOException {
    int every = Math.max(1, Math.max(reader.getWidth(page), reader.getHeight(page)) / size);
    ImageReadParam thinned = reader.getDefaultReadParam();
    thinned.setSourceSubsampling(every, every, 0, 0);
    BufferedImage image = reader.read(page, thinned);
    return Pixels.drawn(image, size / (double) Math.max(image.getWidth(), image.getHeight()), 0, 0);
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    stream.close();
  }
}
