package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.manuscript.PageSystems;
import lydown.manuscript.ScanLook;
import lydown.manuscript.scan.SystemFinder.PageFinding;
import org.jspecify.annotations.Nullable;

/**
 * A scan's pages, upright and with their systems. The file is opened at the first need, and only
 * the last few pages are held. Any thread may use it.
 */
public final class ScanPages implements AutoCloseable {
  public static final List<String> PICTURE_ENDINGS =
      List.of("jpg", "jpeg", "png", "tif", "tiff", "jp2", "gif", "bmp");

  // Graphics cards can be relied on for pictures up to this size.
  private static final int LARGEST = 4096;
  private static final long MOST_PIXELS_HELD = 14_000_000;

  /** Opaque ARGB pixels, row by row. */
  public record PagePicture(int width, int height, IntBuffer pixels) {}

  private record Turned(int page, int turn) {}

  private interface Decoding<T> {
    T run() throws IOException;
  }

  private final Path path;
  private final Map<Integer, BufferedImage> held = new LinkedHashMap<>(4, 1, true);
  private final Map<Turned, PageFinding> findings = new HashMap<>();
  private @Nullable ScanFile file;

  public ScanPages(Path path) {
    this.path = path;
  }

  /** There is at least one. */
  public synchronized int pages() throws IOException {
    int pages = guarded(() -> file().pages());
    if (pages <= 0) {
      close();
      throw new IOException("it has no pages");
    }
    return pages;
  }

  public synchronized PageSystems systems(int page, int turn) throws IOException {
    return finding(page, turn).systems();
  }

  /** The whole page, so many pixels wide if that is not too many. */
  public synchronized PagePicture picture(int page, ScanLook look, int width) throws IOException {
    int turn = look.turnOf(page);
    double skew = finding(page, turn).skew();
    BufferedImage image = image(page, SystemFinder.SIZE);
    if (width > widthOf(image, turn) * 1.1) {
      image = image(page, LARGEST);
    }
    BufferedImage shown =
        Pixels.drawn(
            image, Math.min(1, Math.max(1, width) / (double) widthOf(image, turn)), turn, skew);
    Pixels.heighten(shown, look.contrast());
    return new PagePicture(shown.getWidth(), shown.getHeight(), IntBuffer.wrap(Pixels.of(shown)));
  }

  /** Frees the file and the pages. They are opened again if they are needed. */
  @Override
  public synchronized void close() throws IOException {
    held.clear();
    ScanFile open = file;
    file = null;
    if (open != null) {
      open.close();
    }
  }

  private PageFinding finding(int page, int turn) throws IOException {
    Turned key = new Turned(page, turn);
    PageFinding finding = findings.get(key);
    if (finding == null) {
      finding = SystemFinder.find(image(page, SystemFinder.SIZE), turn);
      findings.put(key, finding);
    }
    return finding;
  }

  private BufferedImage image(int page, int size) throws IOException {
    BufferedImage image = held.get(page);
    if (image == null || Math.max(image.getWidth(), image.getHeight()) < size * 0.99) {
      image = guarded(() -> file().read(page, size));
      held.put(page, image);
      while (held.size() > 2
          && held.values().stream().mapToLong(it -> Pixels.of(it).length).sum()
              > MOST_PIXELS_HELD) {
        held.remove(held.keySet().iterator().next());
      }
    }
    return image;
  }

  private ScanFile file() throws IOException {
    if (file == null) {
      file = ScanFile.open(path);
    }
    return file;
  }

  private static int widthOf(BufferedImage image, int turn) {
    return turn % 180 == 0 ? image.getWidth() : image.getHeight();
  }

  /** The decoders answer damaged data with any exception, and JPEG 2000's even with an error. */
  private static <T> T guarded(Decoding<T> decoding) throws IOException {
    try {
      return decoding.run();
    } catch (OutOfMemoryError tooLarge) {
      throw new IOException("it is too large for the memory", tooLarge);
    } catch (javax.imageio.IIOException | RuntimeException | Error damaged) {
      throw new IOException("it is damaged", damaged);
    }
  }
}
