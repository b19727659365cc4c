package lydown.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pictures that an earlier export of a book made, and that this one has not replaced. */
final class StalePages {
  private static final Pattern SIZE = Pattern.compile("(?s)IHDR.{8}|viewBox=\"[^\"]*\"");
  private static final int HEAD_BYTES = 1000;

  private StalePages() {}

  /** A cropped picture has the name of a lone page, and is told from one by its size. */
  static void remove(ExportJob job, List<Path> written, byte[] newPage) throws IOException {
    for (Path file : job.existingFiles()) {
      if (written.contains(file) || !Files.isRegularFile(file)) {
        continue;
      }
      if (!file.equals(job.file()) || sizeOf(Files.readAllBytes(file)).equals(sizeOf(newPage))) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static String sizeOf(byte[] picture) {
    Matcher size =
        SIZE.matcher(new String(picture, 0, Math.min(picture.length, HEAD_BYTES), ISO_8859_1));
    return size.find() ? size.group() : "";
  }
}
