package lydown.importing.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An XML file, plain or in a zip container as an {@code .mxl} is. Nothing is unpacked to disk. */
public final class XmlFile {
  private static final int MOST_MEGABYTES = 100;
  private static final long MOST_BYTES = MOST_MEGABYTES * 1024L * 1024;
  private static final int MOST_ENTRIES = 10_000;
  private static final String CONTAINER = "META-INF/container.xml";

  private XmlFile() {}

  /**
   * Throws an {@link XmlFault} for a file that is broken or over a limit.
   *
   * @param progress is told the share that has been read
   */
  public static <T> T read(Path file, DoubleConsumer progress, Function<XmlStream, T> reading)
      throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new XmlFault("this is not a file");
    }
    long size = Files.size(file);
    if (size > MOST_BYTES) {
      throw new XmlFault("the file is larger than the limit of " + MOST_MEGABYTES + " MB");
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(2);
      boolean zipped = new String(in.readNBytes(2), ISO_8859_1).equals("PK");
      in.reset();
      return zipped ? unpack(file, progress, reading) : reading.apply(stream(in, size, progress));
    } catch (UncheckedIOException wrapped) {
      throw Objects.requireNonNull(wrapped.getCause());
    }
  }

  private static <T> T unpack(Path file, DoubleConsumer progress, Function<XmlStream, T> reading)
      throws IOException {
    try (ZipFile zip = open(file)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new XmlFault("the archive is over the limit of 10,000 files");
      }
      ZipEntry entry = document(zip);
      long size = unpackedSize(zip, entry);
      try (InputStream in = zip.getInputStream(entry)) {
        return reading.apply(stream(in, size, progress));
      }
    } catch (ZipException | EOFException broken) {
      throw new XmlFault(
          "this compressed file is damaged or incomplete (" + broken.getMessage() + ")");
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException perhapsAName) {
      return new ZipFile(file.toFile(), ISO_8859_1);
    }
  }

  /** What the container names; or, as its name may be in another encoding, the first XML file. */
  private static ZipEntry document(ZipFile zip) throws IOException {
    ZipEntry named = zip.getEntry(rootFile(zip));
    if (named != null && !named.isDirectory()) {
      return named;
    }
    return zip.stream()
        .filter(entry -> entry.getName().matches("(?is)(?!.*META-INF/|__MACOSX/).*\\.(music)?xml"))
        .findFirst()
        .orElseThrow(() -> new XmlFault("this compressed file holds no MusicXML"));
  }

  private static String rootFile(ZipFile zip) throws IOException {
    ZipEntry container = zip.getEntry(CONTAINER);
    if (container == null) {
      return "";
    }
    long size = unpackedSize(zip, container);
    try (InputStream in = zip.getInputStream(container)) {
      XmlStream xml = stream(in, size, done -> {});
      Tag root = xml.enter();
      return root == null
          ? ""
          : xml.whole(root).child("rootfiles").child("rootfile").attribute("full-path");
    } catch (XmlFault broken) {
      return "";
    }
  }

  /** Counts, because the size that an archive states may be a lie. */
  private static long unpackedSize(ZipFile zip, ZipEntry entry) throws IOException {
    byte[] buffer = new byte[1 << 16];
    CRC32 sum = new CRC32();
    long size = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.update(buffer, 0, count);
        size += count;
        if (size > MOST_BYTES) {
          throw new XmlFault("unpacked, it is larger than the limit of " + MOST_MEGABYTES + " MB");
        }
      }
    }
    if (sum.getValue() != entry.getCrc()) {
      throw new ZipException("its checksum is wrong");
    }
    return size;
  }

  private static XmlStream stream(InputStream in, long size, DoubleConsumer progress)
      throws IOException {
    return new XmlStream(
        new XmlCharacters(in, read -> progress.accept((double) read / Math.max(1, size))));
  }
}
