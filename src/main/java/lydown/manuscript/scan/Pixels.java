package lydown.manuscript.scan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Map;
import java.util.stream.IntStream;

/** Scales, turns and tones RGB images. */
final class Pixels {
  private Pixels() {}

  static RenderingHints smoothly() {
    return new RenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
  }

  static int[] of(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** A copy, scaled, turned clockwise by a multiple of 90 degrees, and rid of a skew in radians. */
  static BufferedImage drawn(BufferedImage image, double scale, int turn, double skew) {
    if (scale < 0.5) {
      // A greater step would skip pixels, and thin lines with them.
      return drawn(drawn(image, 0.5, 0, 0), scale * 2, turn, skew);
    }
    int width = Math.max(1, (int) Math.round(image.getWidth() * scale));
    int height = Math.max(1, (int) Math.round(image.getHeight() * scale));
    boolean sideways = turn % 180 != 0;
    BufferedImage copy =
        new BufferedImage(
            sideways ? height : width, sideways ? width : height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = copy.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, copy.getWidth(), copy.getHeight());
    graphics.setRenderingHints(smoothly());
    graphics.translate(copy.getWidth() / 2.0, copy.getHeight() / 2.0);
    graphics.rotate(Math.toRadians(turn) - skew);
    graphics.translate(-width / 2.0, -height / 2.0);
    graphics.drawImage(image, 0, 0, width, height, null);
    graphics.dispose();
    return copy;
  }

  /** Makes the paper whiter and the ink blacker, by 0 to 100. */
  static void heighten(BufferedImage image, int contrast) {
    int[] pixels = of(image);
    int[] sample =
        IntStream.range(0, (pixels.length + 96) / 97)
            .map(at -> (pixels[at * 97] >> 8) & 0xFF)
            .sorted()
            .toArray();
    int paper = Math.max(64, sample[sample.length / 2]);
    double share = contrast / 100.0;
    double black = share * paper * 0.5;
    double white = 255 - share * (255 - paper * 0.92);
    int[] tones =
        IntStream.range(0, 256)
            .map(tone -> (int) Math.max(0, Math.min(255, (tone - black) * 255 / (white - black))))
            .toArray();
    for (int at = 0; at < pixels.length; at++) {
      int rgb = pixels[at];
      pixels[at] =
          0xFF000000
              | (tones[(rgb >> 16) & 0xFF] << 16)
              | (tones[(rgb >> 8) & 0xFF] << 8)
              | tones[rgb & 0xFF];
    }
  }
}
