package lydown.ui.preview;

import java.util.Optional;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import lydown.preview.Box;
import lydown.preview.EngravedPage;
import lydown.preview.PagePainter.Picture;
import org.jspecify.annotations.Nullable;

/** One page on the screen. It keeps its picture, stretched if need be, until a better one comes. */
final class Paper extends Region {
  // A larger page is drawn coarsely as a whole, and sharply where it is in view.
  private static final double MOST_PIXELS = 5e6;
  private static final double SPARE_PIXELS = 200;

  /** Something to draw, at so many device pixels for each point. */
  record Need(EngravedPage page, Box area, double scale, boolean detail) {
    boolean meets(Need other) {
      return page.looksLike(other.page) && scale == other.scale && area.covers(other.area);
    }
  }

  private static final class Layer {
    private final ImageView view = new ImageView();
    private @Nullable Need drawn;
    private Box area = new Box(0, 0, 0, 0);

    boolean meets(Need need) {
      return drawn != null && drawn.meets(need);
    }

    void clear() {
      drawn = null;
      view.setImage(null);
    }
  }

  private final Layer whole = new Layer();
  private final Layer detail = new Layer();
  private double scale = 1;

  Paper() {
    getStyleClass().add("paper");
    getChildren().addAll(whole.view, detail.view);
    setManaged(false);
  }

  void place(Box bounds, double pixelsPerPoint) {
    scale = pixelsPerPoint;
    resizeRelocate(bounds.left(), bounds.top(), bounds.width(), bounds.height());
    layoutChildren();
  }

  /** What has to be drawn next for this part of the page to be right and sharp. */
  Optional<Need> need(EngravedPage page, Box inView, double deviceScale) {
    Box size = page.size();
    double coarse = Math.sqrt(MOST_PIXELS / (size.width() * size.height()));
    Need all = new Need(page, size, Math.min(deviceScale, coarse), false);
    if (!whole.meets(all)) {
      return Optional.of(all);
    } else if (deviceScale <= coarse || inView.height() == 0) {
      detail.clear();
      return Optional.empty();
    }
    double spare = SPARE_PIXELS / deviceScale;
    return detail.meets(new Need(page, inView, deviceScale, true))
        ? Optional.empty()
        : Optional.of(new Need(page, inView.grown(spare, spare).within(size), deviceScale, true));
  }

  boolean shows(EngravedPage page) {
    return whole.drawn != null && whole.drawn.page().looksLike(page);
  }

  /** Any thread may make the image. */
  static WritableImage imageOf(Picture picture) {
    return new WritableImage(
        new PixelBuffer<>(
            picture.width(),
            picture.height(),
            picture.pixels(),
            PixelFormat.getIntArgbPreInstance()));
  }

  void show(Need need, Box area, WritableImage image) {
    if (!shows(need.page())) {
      detail.clear();
    }
    Layer layer = need.detail() ? detail : whole;
    layer.drawn = need;
    layer.area = area;
    layer.view.setImage(image);
    layoutChildren();
  }

  @Override
  protected void layoutChildren() {
    for (Layer layer : new Layer[] {whole, detail}) {
      layer.view.relocate(layer.area.left() * scale, layer.area.top() * scale);
      layer.view.setFitWidth(layer.area.width() * scale);
      layer.view.setFitHeight(layer.area.height() * scale);
    }
  }
}
