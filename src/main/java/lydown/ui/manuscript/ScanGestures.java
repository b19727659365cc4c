package lydown.ui.manuscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import lydown.preview.Box;
import lydown.ui.manuscript.ManuscriptViewModel.Marking;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;

/** What the mouse and the keys do on a page of the scan. */
final class ScanGestures {
  private static final double LEAST_BAND = 0.01;
  private static final double LEAST_CROP = 0.1;
  private static final double ZOOM_PER_PIXEL = 1.0025;

  private final ScanView view;
  private final ManuscriptViewModel model;
  private final Tying tying;
  private final SourceChoice sources;
  private final BooleanProperty cropping;
  private final ContextMenu menu = new ContextMenu();
  private Point2D pressed = Point2D.ZERO;
  private boolean drawing;
  private boolean sliding;

  ScanGestures(
      ScanView view,
      ManuscriptViewModel model,
      Tying tying,
      SourceChoice sources,
      BooleanProperty cropping) {
    this.view = view;
    this.model = model;
    this.tying = tying;
    this.sources = sources;
    this.cropping = cropping;
  }

  void attach() {
    Node sheet = view.sheet();
    sheet.cursorProperty().bind(cropping.map(on -> on ? Cursor.CROSSHAIR : null));
    sheet.setOnMousePressed(this::press);
    sheet.setOnMouseDragged(this::drag);
    sheet.setOnMouseReleased(this::release);
    sheet.setOnMouseClicked(this::click);
    sheet.setOnContextMenuRequested(this::offerCorrections);
    view.setOnZoom(event -> view.zoomBy(event.getZoomFactor()));
    view.addEventFilter(ScrollEvent.SCROLL, this::scroll);
    view.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
  }

  private void press(MouseEvent event) {
    menu.hide();
    pressed = pointOf(event);
    drawing = event.isPrimaryButtonDown() && (cropping.get() || event.isShiftDown());
    sliding =
        model
            .marking()
            .filter(Marking::ruler)
            .map(it -> it.system().bounds())
            .filter(it -> it.top() <= pressed.getY() && pressed.getY() <= it.bottom())
            .isPresent();
  }

  private void drag(MouseEvent event) {
    if (drawing) {
      view.showBand(Optional.of(bandTo(event)));
      event.consume();
    } else if (sliding) {
      model.placeRuler(pointOf(event).getY());
      event.consume();
    }
  }

  private void release(MouseEvent event) {
    view.showBand(Optional.empty());
    Box band = bandTo(event);
    if (drawing
        && Math.min(band.width(), band.height()) >= (cropping.get() ? LEAST_CROP : LEAST_BAND)) {
      if (cropping.get()) {
        cropping.set(false);
        sources.changeLook(look -> look.withCrop(band));
      } else {
        tying.correct(systems -> systems.gathering(band));
        model.hold((band.top() + band.bottom()) / 2);
      }
    }
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && !drawing) {
      tying.click(pressed.getX(), pressed.getY());
    }
  }

  private void offerCorrections(ContextMenuEvent event) {
    double height = view.pointAt(event.getX(), event.getY()).getY();
    List<Action> actions = new ArrayList<>();
    model
        .where()
        .ifPresent(
            where -> {
              actions.add(
                  Action.of("Tie This System to Bar " + where.bar(), () -> tying.tieAt(height)));
              if (!where.part().isEmpty()) {
                actions.add(
                    Action.of("This Staff Is " + where.part(), () -> tying.putPartAt(height)));
              }
            });
    actions.add(Action.of("Add a Staff Here", () -> tying.correct(it -> it.withStaffAt(height))));
    actions.add(
        Action.of("Remove This Staff", () -> tying.correct(it -> it.withoutStaffAt(height))));
    actions.add(Action.of("Forget This Page's Corrections", tying::dropCorrections));
    MenuItem hint = new MenuItem("Shift+drag around staves makes them a system");
    hint.setDisable(true);
    menu.getItems().setAll(actions.stream().map(ActionControls::menuItem).toList());
    menu.getItems().addAll(new SeparatorMenuItem(), hint);
    menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
  }

  private void scroll(ScrollEvent event) {
    if (event.isShortcutDown()) {
      view.zoomBy(Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()));
      event.consume();
    }
  }

  private void key(KeyEvent event) {
    boolean turns = event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP;
    if (turns && !event.isShortcutDown()) {
      model.turnTo(
          model.spot().getValue().page() + (event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1));
      event.consume();
    } else if (event.getCode() == KeyCode.ESCAPE) {
      cropping.set(false);
    }
  }

  private Point2D pointOf(MouseEvent event) {
    return view.pointAt(event.getX(), event.getY());
  }

  private Box bandTo(MouseEvent event) {
    Point2D end = pointOf(event);
    return new Box(pressed.getX(), pressed.getY(), pressed.getX(), pressed.getY())
        .union(new Box(end.getX(), end.getY(), end.getX(), end.getY()));
  }
}
