package lydown.ui.preview;

import java.util.List;
import java.util.Locale;
import lydown.preview.Strip;

/** How large the pages are: a fixed factor of their printed size, or fitted to the view. */
record Zoom(Fit fit, double factor) {
  static final Zoom WIDTH = new Zoom(Fit.WIDTH, 1);
  static final Zoom PAGE = new Zoom(Fit.PAGE, 1);
  static final Zoom LINE = new Zoom(Fit.LINE, 1);

  /** A screen counts as having 96 pixels to the inch, and a page has 72 points. */
  static final double PIXELS_PER_POINT = 96.0 / 72;

  private static final double LEAST_STEP = 1.08;
  private static final List<Double> STEPS =
      List.of(0.25, 0.33, 0.5, 0.67, 0.75, 0.9, 1.0, 1.25, 1.5, 2.0, 3.0, 4.0, 6.0);

  enum Fit {
    NONE,
    WIDTH,
    PAGE,
    /** The width, while that stays legible. */
    LINE
  }

  static Zoom of(double factor) {
    return new Zoom(
        Fit.NONE, Math.max(STEPS.get(0), Math.min(factor, STEPS.get(STEPS.size() - 1))));
  }

  static Zoom above(double factor) {
    return of(STEPS.stream().filter(step -> step > factor * LEAST_STEP).findFirst().orElse(factor));
  }

  static Zoom below(double factor) {
    return of(
        STEPS.stream()
            .filter(step -> step < factor / LEAST_STEP)
            .reduce((a, b) -> b)
            .orElse(factor));
  }

  /** Reads what {@link #stored} gives. */
  static Zoom parse(String text) {
    return switch (text) {
      case "width" -> WIDTH;
      case "page" -> PAGE;
      default -> Double.isFinite(Double.parseDouble(text)) ? of(Double.parseDouble(text)) : WIDTH;
    };
  }

  String stored() {
    return fit == Fit.NONE ? Double.toString(factor) : fit.name().toLowerCase(Locale.ROOT);
  }

  /** In pixels for each point, given the scales at which a page's width and height just fit. */
  double scale(double forWidth, double forHeight) {
    double fitted =
        switch (fit) {
          case NONE -> factor * PIXELS_PER_POINT;
          case WIDTH -> forWidth;
          case PAGE -> Math.min(forWidth, forHeight);
          case LINE -> Math.max(Strip.LEAST_SCALE, forWidth);
        };
    return Math.max(0.05, fitted);
  }
}
