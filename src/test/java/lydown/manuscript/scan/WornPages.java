package lydown.manuscript.scan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.manuscript.PageSystems;
import lydown.music.Book;
import lydown.preview.Box;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * Pages of our own engraving, made to look like scans. Their true systems are known because the
 * staff lines are engraved in red and each system's opening line in blue.
 */
public final class WornPages {
  private static final String COLOURS =
      "\\layout { \\context { \\Score \\override StaffSymbol.color = #red \\override SystemStartBar.color = #blue } }\n";

  /**
   * A page in its colours. For each system, the middles of its staves in fractions of the height.
   */
  public record TruePage(BufferedImage image, List<List<Double>> systems) {
    /** How many systems are found with just their staves, each to within half a percent. */
    public int foundIn(PageSystems found) {
      return (int)
          systems.stream()
              .filter(staves -> found.all().stream().anyMatch(it -> matches(staves, it.staves())))
              .count();
    }

    private static boolean matches(List<Double> middles, List<Box> staves) {
      return middles.size() == staves.size()
          && IntStream.range(0, staves.size())
              .allMatch(
                  at ->
                      Math.abs(
                              (staves.get(at).top() + staves.get(at).bottom()) / 2
                                  - middles.get(at))
                          < 0.005);
    }
  }

  private WornPages() {}

  /** The first pages of each book, in one run of LilyPond. */
  public static List<TruePage> engrave(List<Book> books, int pagesOfEach, int size, Path folder)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("lilypond", "-s", "-dno-point-and-click"));
    for (int index = 0; index < books.size(); index++) {
      String text = LilyPondWriter.write(books.get(index), WriterOptions.DEFAULT).text();
      Files.writeString(folder.resolve(index + ".ly"), COLOURS + text);
      command.add(index + ".ly");
    }
    if (new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
      throw new IOException("LilyPond failed in " + folder);
    }
    List<TruePage> pages = new ArrayList<>();
    for (int index = 0; index < books.size(); index++) {
      try (PDDocument pdf = Loader.loadPDF(folder.resolve(index + ".pdf").toFile())) {
        for (int page = 0; page < Math.min(pagesOfEach, pdf.getNumberOfPages()); page++) {
          BufferedImage image =
              new PDFRenderer(pdf)
                  .renderImage(page, size / pdf.getPage(page).getCropBox().getHeight());
          pages.add(new TruePage(image, systemsOf(image)));
        }
      }
    }
    return pages;
  }

  public static Book sample(String name, Selection selection) {
    return new WorkLoader()
        .load(Path.of("samples", name).toAbsolutePath(), Map.of())
        .compile(selection)
        .book();
  }

  /** Skewed by up to 3 degrees, sagging, faded, stained and noisy; the wear goes from 0 to 1. */
  public static BufferedImage worn(BufferedImage page, double wear, Random random) {
    int width = page.getWidth();
    int height = page.getHeight();
    int[] clean = Pixels.of(page);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = Pixels.of(image);
    double sag = wear * height / 600 * (2 * random.nextDouble() - 1);
    for (int x = 0; x < width; x++) {
      int drop = (int) Math.round(sag * Math.cos(2 * Math.PI * x / width));
      for (int y = 0; y < height; y++) {
        int rgb = clean[Math.max(0, Math.min(height - 1, y + drop)) * width + x];
        int grey = Math.min((rgb >> 16) & 0xFF, Math.min((rgb >> 8) & 0xFF, rgb & 0xFF));
        pixels[y * width + x] = 0x010101 * (int) (wear * 100 + grey * (255 - wear * 140) / 255);
      }
    }
    stain(image, wear, random);
    image = Pixels.drawn(image, 1, 0, Math.toRadians(wear * 3 * (2 * random.nextDouble() - 1)));
    addNoise(Pixels.of(image), wear, new SplittableRandom(random.nextLong()));
    return image;
  }

  private static void stain(BufferedImage image, double wear, Random random) {
    Graphics2D graphics = image.createGraphics();
    for (int count = 0; count < wear * 12; count++) {
      int radius = image.getWidth() / 40 + random.nextInt(image.getWidth() / 6);
      int x = random.nextInt(image.getWidth());
      int y = random.nextInt(image.getHeight());
      Color[] colours = {
        new Color(110, 70, 20, 70), new Color(110, 70, 20, 110), new Color(110, 70, 20, 0)
      };
      graphics.setPaint(new RadialGradientPaint(x, y, radius, new float[] {0, 0.9f, 1}, colours));
      graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    graphics.dispose();
  }

  private static void addNoise(int[] pixels, double wear, SplittableRandom random) {
    for (int at = 0; at < pixels.length; at++) {
      int noise =
          random.nextInt(1000) < wear * 4
              ? -150
              : (int) (wear * (random.nextInt(41) + random.nextInt(-40, 1)));
      int rgb = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        rgb |= Math.max(0, Math.min(255, ((pixels[at] >> shift) & 0xFF) + noise)) << shift;
      }
      pixels[at] = rgb;
    }
  }

  private static List<List<Double>> systemsOf(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = Pixels.of(image);
    IntBinaryOperator coloured =
        (y, shift) ->
            (int)
                Arrays.stream(pixels, y * width, (y + 1) * width)
                    .filter(rgb -> ((rgb >> shift) & 0xFF) - ((rgb >> 8) & 0xFF) > 60)
                    .count();
    List<Integer> lines = new ArrayList<>();
    for (int y = 0; y < image.getHeight(); y++) {
      if ((lines.isEmpty() || y > lines.get(lines.size() - 1) + image.getHeight() / 600)
          && coloured.applyAsInt(y, 16) > width / 25) {
        lines.add(y);
      }
    }
    if (lines.size() % 5 != 0) {
      throw new IllegalStateException("staff lines are left over");
    }
    List<List<Double>> systems = new ArrayList<>();
    for (int top = 0; top < lines.size(); top += 5) {
      if (top == 0 || coloured.applyAsInt((lines.get(top - 1) + lines.get(top)) / 2, 0) == 0) {
        systems.add(new ArrayList<>());
      }
      systems.get(systems.size() - 1).add(lines.get(top + 2) / (double) image.getHeight());
    }
    return systems;
  }
}
