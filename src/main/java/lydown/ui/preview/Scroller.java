package lydown.ui.preview;

import javafx.animation.Animation;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.util.Duration;

/** A scroll bar that counts in pixels, and shows itself only when there is more to see. */
final class Scroller extends ScrollBar {
  private static final Duration GLIDE = Duration.millis(160);
  private static final double LINE = 48;

  private final Timeline glide = new Timeline();

  Scroller(Orientation orientation) {
    setOrientation(orientation);
    setUnitIncrement(LINE);
    setMax(0);
    setManaged(false);
    setFocusTraversable(false);
  }

  void setLengths(double content, double view) {
    double range = Math.max(0, content - view);
    setMax(range);
    setVisibleAmount(range * view / Math.max(1, content));
    setBlockIncrement(view * 0.9);
    setVisible(range >= 1);
    setValue(within(getValue()));
  }

  void jumpTo(double offset) {
    glide.stop();
    setValue(within(offset));
  }

  boolean isGliding() {
    return glide.getStatus() == Animation.Status.RUNNING;
  }

  void jumpBy(double distance) {
    jumpTo(getValue() + distance);
  }

  /** Scrolls until that stretch of the content is in view: gently, unless it is far away. */
  void reveal(double from, double to, double view, double share) {
    if (from >= getValue() && to <= getValue() + view) {
      return;
    }
    double target = within(from - Math.max(0, view - (to - from)) * share);
    if (Math.abs(target - getValue()) > 2 * view) {
      jumpTo(target);
    } else {
      glide.stop();
      glide
          .getKeyFrames()
          .setAll(
              new KeyFrame(GLIDE, new KeyValue(valueProperty(), target, Interpolator.EASE_BOTH)));
      glide.playFromStart();
    }
  }

  private double within(double offset) {
    return Math.max(0, Math.min(offset, getMax()));
  }
}
