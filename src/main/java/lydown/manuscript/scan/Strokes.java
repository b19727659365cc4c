package lydown.manuscript.scan;

import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * The thin strokes of a page. A stroke is darker than the paper on both its sides, which neither a
 * stain nor a shadow is.
 */
final class Strokes {
  /** The width of the upright strips in which level strokes are counted. */
  static final int STRIP = 48;

  /** So many pixels along a stroke are taken together, which evens out noise. */
  static final int RUN = 6;

  private static final int ASIDE = 3;
  private static final int DARKER = 11 * RUN;

  private final byte[] grey;
  private final int width;
  private final int height;

  Strokes(BufferedImage page) {
    int[] pixels = Pixels.of(page);
    width = page.getWidth();
    height = page.getHeight();
    grey = new byte[pixels.length];
    for (int at = 0; at < pixels.length; at++) {
      // Without the red, so that red staves count as dark.
      grey[at] = (byte) ((((pixels[at] >> 8) & 0xFF) * 3 + (pixels[at] & 0xFF)) / 4);
    }
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** For each strip and row, the share of its width that has a level stroke within a pixel. */
  float[][] level() {
    float[][] shares = new float[width / STRIP][height];
    int[] sums = new int[height];
    for (int x = 0; x < shares.length * STRIP; x += RUN) {
      for (int y = 0; y < height; y++) {
        sums[y] = sum(y * width + x, 1);
      }
      boolean[] stroke = strokes(sums, ASIDE);
      for (int y = 0; y < height; y++) {
        shares[x / STRIP][y] += stroke[y] ? RUN / (float) STRIP : 0;
      }
    }
    return shares;
  }

  /** For each column, whether an upright stroke is within a pixel in the run from this row down. */
  boolean[] upright(int row) {
    int[] sums = new int[width];
    int top = Math.max(0, Math.min(row, height - RUN));
    Arrays.setAll(sums, x -> sum(top * width + x, width));
    return strokes(sums, 2 * ASIDE);
  }

  private int sum(int from, int step) {
    int sum = 0;
    for (int count = 0; count < RUN; count++) {
      sum += grey[from + count * step] & 0xFF;
    }
    return sum;
  }

  private static boolean[] strokes(int[] sums, int aside) {
    boolean[] found = new boolean[sums.length];
    for (int at = aside; at < sums.length - aside; at++) {
      if (sums[at] <= sums[at - 1]
          && sums[at] <= sums[at + 1]
          && Math.min(sums[at - aside], sums[at + aside]) - sums[at] > DARKER) {
        found[at - 1] = true;
        found[at] = true;
        found[at + 1] = true;
      }
    }
    return found;
  }
}
