package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder with a picture for each page, in the order of their names: 2 comes before 10. */
record PictureFolder(List<Path> files) implements ScanFile {
  private static final Pattern PICTURE =
      Pattern.compile("(?i)[^.].*\\.(" + String.join("|", ScanPages.PICTURE_ENDINGS) + ")");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");

  static PictureFolder open(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return new PictureFolder(
          entries
              .filter(file -> PICTURE.matcher(file.getFileName().toString()).matches())
              .sorted(
                  Comparator.comparing(PictureFolder::padded)
                      .thenComparing(Comparator.naturalOrder()))
              .toList());
    }
  }

  @Override
  public int pages() {
    return files.size();
  }

  @Override
  public BufferedImage read(int page, int size) throws IOException {
    try (PictureScan picture = PictureScan.open(files.get(page))) {
      return picture.read(0, size);
    }
  }

  @Override
  public void close() {}

  private static String padded(Path file) {
    return DIGITS
        .matcher(file.getFileName().toString().toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(20 - digits.group().length()) + digits.group());
  }
}
