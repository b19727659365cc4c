package lydown.ui.preview;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** What the mouse, the touchpad and the keys do in a view of pages. */
final class Gestures {
  private static final double ZOOM_PER_PIXEL = 1.0025;
  private static final double WHEEL_SPEED = 2;

  private final PagesView view;
  private final Links links;
  private Point2D grip = Point2D.ZERO;

  private Gestures(PagesView view, Links links) {
    this.view = view;
    this.links = links;
  }

  static void attach(PagesView view, Links links) {
    Gestures gestures = new Gestures(view, links);
    view.setOnScroll(gestures::scroll);
    view.setOnZoom(event -> gestures.zoom(event.getX(), event.getY(), event.getZoomFactor()));
    view.setOnKeyPressed(gestures::key);
    view.setOnMousePressed(event -> gestures.grip = new Point2D(event.getX(), event.getY()));
    view.setOnMouseDragged(gestures::drag);
    view.setOnMouseClicked(gestures::click);
    view.setOnContextMenuRequested(
        event ->
            view.spotAt(event.getX(), event.getY())
                .ifPresent(
                    spot ->
                        links.askedForMenu(
                            spot.span(), new Point2D(event.getScreenX(), event.getScreenY()))));
    view.setOnMouseMoved(
        event ->
            view.setCursor(
                view.spotAt(event.getX(), event.getY()).isPresent() ? Cursor.HAND : null));
  }

  private void scroll(ScrollEvent event) {
    if (event.isShortcutDown()) {
      zoom(event.getX(), event.getY(), Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()));
    } else {
      double speed = event.getTouchCount() > 0 || event.getTotalDeltaY() != 0 ? 1 : WHEEL_SPEED;
      view.down().jumpBy(-event.getDeltaY() * speed);
      view.across().jumpBy(-event.getDeltaX() * speed);
    }
    event.consume();
  }

  private void zoom(double x, double y, double by) {
    if (view.zoom().get().fit() != Zoom.Fit.LINE) {
      view.zoomAround(new Point2D(x, y), Zoom.of(view.factor().getValue().doubleValue() * by));
    }
  }

  private void drag(MouseEvent event) {
    if (isOnPages(event)) {
      view.across().jumpBy(grip.getX() - event.getX());
      view.down().jumpBy(grip.getY() - event.getY());
      grip = new Point2D(event.getX(), event.getY());
    }
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && isOnPages(event)) {
      view.spotAt(event.getX(), event.getY())
          .ifPresentOrElse(
              spot -> links.clicked(spot.span(), event.getClickCount() == 2), view::requestFocus);
    }
  }

  private static boolean isOnPages(MouseEvent event) {
    Node node = (Node) event.getTarget();
    while (node != null && !(node instanceof Scroller)) {
      node = node.getParent();
    }
    return node == null;
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    Scroller down = view.down();
    switch (event.getCode()) {
      case UP -> down.jumpBy(-down.getUnitIncrement());
      case DOWN -> down.jumpBy(down.getUnitIncrement());
      case LEFT -> view.across().jumpBy(-down.getUnitIncrement());
      case RIGHT -> view.across().jumpBy(down.getUnitIncrement());
      case PAGE_UP -> down.jumpBy(-down.getBlockIncrement());
      case PAGE_DOWN, SPACE -> down.jumpBy(down.getBlockIncrement());
      case HOME -> down.jumpTo(0);
      case END -> down.jumpTo(down.getMax());
      default -> {
        return;
      }
    }
    event.consume();
  }
}
