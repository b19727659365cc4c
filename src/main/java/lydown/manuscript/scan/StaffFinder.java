package lydown.manuscript.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lydown.preview.Box;

/**
 * Finds staves by sliding a comb of five teeth, in every likely size, across the page. It may drift
 * by a pixel from strip to strip, so it follows lines that sag or were ruled by hand.
 */
final class StaffFinder {
  private static final double LEAST_SPACE = 6;
  private static final double MOST_SPACE = 32;
  private static final double SPACE_STEP = 1.025;
  private static final double MOST_SKEW = Math.toRadians(5);
  private static final float LEAST_FIT = 0.3f;
  private static final float CLEAR_FIT = 0.7f;
  private static final float LINED_FIT = 0.45f;
  private static final int LEAST_STRIPS = 2;
  private static final int LEAST_CLEAR_STRIPS = 5;
  private static final double LEAST_SHARE_OF_BEST = 0.13;

  private record Comb(double middle, double space, double fit) {
    boolean overlaps(Comb other) {
      return Math.abs(middle - other.middle) < 2.6 * (space + other.space);
    }
  }

  private final float[][] strips;
  private final int height;

  StaffFinder(Strokes strokes) {
    this.strips = strokes.level();
    this.height = strokes.height();
  }

  /** The clockwise angle, in radians, along which the strokes line up best. */
  double skew() {
    int width = Math.max(1, strips.length) * Strokes.STRIP;
    int mostDrop = (int) (Math.tan(MOST_SKEW) * width);
    int best = 0;
    // A page with no lines in any direction is left as it is.
    double sharpest = sharpness(0) * 1.02;
    for (int drop = -mostDrop; drop <= mostDrop; drop++) {
      double sharpness = sharpness(drop);
      if (sharpness > sharpest) {
        sharpest = sharpness;
        best = drop;
      }
    }
    return Math.atan2(best, width);
  }

  /** The staves of a straightened page, from the top, in pixels. */
  List<Box> staves() {
    List<Comb> candidates = new ArrayList<>();
    for (double space = LEAST_SPACE; space <= MOST_SPACE; space *= SPACE_STEP) {
      candidates.addAll(slide(space));
    }
    candidates.sort(Comparator.comparingDouble(Comb::fit).reversed());
    Comb best = candidates.stream().filter(this::isClearSomewhere).findFirst().orElse(null);
    if (best == null) {
      return List.of();
    }
    List<Comb> staves = new ArrayList<>();
    for (Comb comb : candidates) {
      boolean alike = Math.abs(Math.log(comb.space() / best.space())) < Math.log(1.7);
      if (alike
          && comb.fit() >= LEAST_SHARE_OF_BEST * best.fit()
          && staves.stream().noneMatch(comb::overlaps)
          && linedStrips(comb).count() >= LEAST_STRIPS) {
        staves.add(comb);
      }
    }
    return staves.stream()
        .sorted(Comparator.comparingDouble(Comb::middle))
        .map(this::extent)
        .toList();
  }

  private double sharpness(int drop) {
    float[] rows = new float[height];
    for (int strip = 0; strip < strips.length; strip++) {
      int shift = (int) Math.round(drop * ((strip + 0.5) / strips.length - 0.5));
      float[] shares = strips[strip];
      for (int y = Math.max(0, -shift); y < Math.min(height, height - shift); y++) {
        rows[y] += shares[y + shift];
      }
    }
    double squares = 0;
    for (float row : rows) {
      squares += row * row;
    }
    return squares;
  }

  /** The best paths from the left edge to the right one, by dynamic programming. */
  private List<Comb> slide(double space) {
    int[] teeth = teeth(space);
    int margin = teeth[8] + 1;
    float[] fits = new float[height];
    float[] moments = new float[height];
    for (float[] strip : strips) {
      float[] fitsBefore = fits.clone();
      float[] momentsBefore = moments.clone();
      for (int y = margin; y < height - margin; y++) {
        int from = fitsBefore[y - 1] > fitsBefore[y] ? y - 1 : y;
        from = fitsBefore[y + 1] > fitsBefore[from] ? y + 1 : from;
        float fit = strip[y] < LEAST_FIT ? 0 : fit(strip, y, teeth);
        fits[y] = fitsBefore[from] + fit;
        moments[y] = momentsBefore[from] + fit * y;
      }
    }
    List<Comb> combs = new ArrayList<>();
    for (int y = margin; y < height - margin; y++) {
      if (fits[y] >= LEAST_STRIPS && fits[y] > fits[y - 1] && fits[y] >= fits[y + 1]) {
        combs.add(new Comb(moments[y] / fits[y] + 0.5, space, fits[y]));
      }
    }
    return combs;
  }

  /** How much the faintest of five lines stands out from the spaces between them. */
  private static float fit(float[] strip, int middle, int[] teeth) {
    float faintest = 1;
    for (int tooth = 0; tooth < teeth.length; tooth += 2) {
      float share = strip[middle + teeth[tooth]];
      faintest = share < faintest ? share : faintest;
    }
    float spaces = 0;
    for (int tooth = 1; tooth < teeth.length; tooth += 2) {
      spaces += strip[middle + teeth[tooth]] / 4;
    }
    return faintest - spaces >= LEAST_FIT ? faintest - spaces : 0;
  }

  /** Five lines of text fit the comb too, but nowhere as well as a staff does between its notes. */
  private boolean isClearSomewhere(Comb comb) {
    int[] teeth = teeth(comb.space());
    return Arrays.stream(strips)
            .filter(strip -> rowsNear(comb).anyMatch(y -> fit(strip, y, teeth) >= CLEAR_FIT))
            .count()
        >= LEAST_CLEAR_STRIPS;
  }

  private IntStream rowsNear(Comb comb) {
    int margin = (int) Math.round(2 * comb.space());
    int reach = (int) (comb.space() / 2);
    return IntStream.rangeClosed((int) comb.middle() - reach, (int) comb.middle() + reach)
        .filter(y -> y >= margin && y + margin < height);
  }

  private Box extent(Comb comb) {
    IntSummaryStatistics lined = linedStrips(comb).summaryStatistics();
    return new Box(
        lined.getMin() * Strokes.STRIP,
        comb.middle() - 2 * comb.space(),
        (lined.getMax() + 1) * Strokes.STRIP,
        comb.middle() + 2 * comb.space());
  }

  /** Notes hide lines, so a staff reaches as far as most of its five are to be seen. */
  private IntStream linedStrips(Comb comb) {
    int[] teeth = teeth(comb.space());
    return IntStream.range(0, strips.length)
        .filter(
            strip -> rowsNear(comb).anyMatch(y -> meanFit(strips[strip], y, teeth) > LINED_FIT));
  }

  private static double meanFit(float[] strip, int middle, int[] teeth) {
    return IntStream.range(0, teeth.length)
        .mapToDouble(tooth -> strip[middle + teeth[tooth]] / (tooth % 2 == 0 ? 5 : -4))
        .sum();
  }

  /** The distances of the lines and the spaces between them from the middle line. */
  private static int[] teeth(double space) {
    return IntStream.rangeClosed(-4, 4).map(half -> (int) Math.round(half * space / 2)).toArray();
  }
}
