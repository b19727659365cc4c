package lydown.benchmark;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Medians, and the lines that tell whether targets are met. */
final class Verdicts {
  private boolean met = true;

  void judge(String name, double ratio, double target) {
    System.out.printf(Locale.ROOT, "%s ratio=%.3f target=%.2f%n", name, ratio, target);
    met &= ratio <= target;
  }

  void exit() {
    System.exit(met ? 0 : 1);
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  static void describe(String name, List<Double> millis, double fresh) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f ms (the slowest of %d, %.0f ms); a fresh run %.0f ms%n",
        name,
        median(millis),
        millis.size(),
        Collections.max(millis),
        fresh);
  }
}
