package lydown.ui.preview;

import java.util.Arrays;
import java.util.List;
import lydown.preview.Box;
import lydown.preview.EngravedPage;

/** Where the pages stand, one under another, in pixels. */
final class Column {
  private final List<EngravedPage> pages;
  private final double scale;
  private final double width;
  private final double[] tops;

  /** It fills the view's width, unless the pages are wider. */
  Column(List<EngravedPage> pages, Zoom zoom, double viewWidth, double viewHeight, double gap) {
    double widest = pages.stream().mapToDouble(page -> page.size().width()).max().orElse(1);
    double tallest = pages.stream().mapToDouble(page -> page.size().height()).max().orElse(1);
    this.pages = pages;
    this.scale = zoom.scale((viewWidth - 2 * gap) / widest, (viewHeight - 2 * gap) / tallest);
    this.width = Math.max(viewWidth, Math.floor(widest * scale + 2 * gap));
    this.tops = new double[pages.size() + 1];
    tops[0] = gap;
    for (int page = 0; page < pages.size(); page++) {
      tops[page + 1] = tops[page] + Math.floor(pages.get(page).size().height() * scale) + gap;
    }
  }

  /** Pixels for each point. */
  double scale() {
    return scale;
  }

  double width() {
    return width;
  }

  double height() {
    return tops[pages.size()];
  }

  /** The page at that height, or the nearest; there must be one. */
  int pageAt(double y) {
    int found = Arrays.binarySearch(tops, y);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, pages.size() - 1));
  }

  Box boundsOf(int page) {
    return toPixels(page, pages.get(page).size());
  }

  Box toPixels(int page, Box points) {
    double left = leftOf(page);
    return new Box(
        left + points.left() * scale,
        tops[page] + points.top() * scale,
        left + points.right() * scale,
        tops[page] + points.bottom() * scale);
  }

  Box toPoints(int page, Box pixels) {
    double left = leftOf(page);
    return new Box(
        (pixels.left() - left) / scale,
        (pixels.top() - tops[page]) / scale,
        (pixels.right() - left) / scale,
        (pixels.bottom() - tops[page]) / scale);
  }

  private double leftOf(int page) {
    return Math.floor((width - pages.get(page).size().width() * scale) / 2);
  }
}
