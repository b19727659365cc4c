package lydown.manuscript;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lydown.preview.Box;

/** Staves that sound together, from the top, in fractions of the upright page. */
public record StaffSystem(List<Box> staves) {
  public static StaffSystem of(Box staff) {
    return new StaffSystem(List.of(staff));
  }

  public Box bounds() {
    return staves.stream().reduce(Box::union).orElseThrow();
  }

  public double middle() {
    return (bounds().top() + bounds().bottom()) / 2;
  }

  public int staffNearest(double height) {
    return nearest(staves, height);
  }

  static int nearest(List<Box> boxes, double height) {
    return IntStream.range(0, boxes.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                at -> Math.max(boxes.get(at).top() - height, height - boxes.get(at).bottom())))
        .orElse(0);
  }
}
