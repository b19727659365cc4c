package lydown.preview;

/** A rectangle on a page, in points from its top left corner. */
public record Box(double left, double top, double right, double bottom) {
  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Box grown(double across, double down) {
    return new Box(left - across, top - down, right + across, bottom + down);
  }

  Box moved(double across, double down) {
    return new Box(left + across, top + down, right + across, bottom + down);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** What lies in both; it has no size if nothing does. */
  public Box within(Box other) {
    double x = Math.max(left, other.left);
    double y = Math.max(top, other.top);
    return new Box(
        x,
        y,
        Math.max(x, Math.min(right, other.right)),
        Math.max(y, Math.min(bottom, other.bottom)));
  }

  public boolean covers(Box other) {
    return union(other).equals(this);
  }

  /** 0 inside it. */
  double distanceTo(double x, double y) {
    return Math.hypot(
        Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
  }
}
