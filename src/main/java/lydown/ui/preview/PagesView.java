package lydown.ui.preview;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import lydown.preview.Box;
import lydown.preview.EngravedPage;
import lydown.preview.Locator.Found;
import lydown.preview.live.Leaves;
import lydown.preview.live.PageName;
import lydown.ui.state.Background;

/** Pages one under another. Whatever changes, what the user is looking at stays where it is. */
final class PagesView extends Region {
  private static final double CLICK_REACH = 7;
  private static final double MARGIN_IN_POINTS = 24;
  private static final PseudoClass FILLED = PseudoClass.getPseudoClass("filled");

  private final double gap;
  private final Papers papers;
  private final Marks marks = new Marks();
  private final Group content;
  private final Scroller down = new Scroller(Orientation.VERTICAL);
  private final Scroller across = new Scroller(Orientation.HORIZONTAL);
  private final Rectangle clip = new Rectangle();
  private final ObjectProperty<Zoom> zoom;
  private final DoubleProperty factor = new SimpleDoubleProperty(1);
  private final IntegerProperty pageNumber = new SimpleIntegerProperty();
  private final ObjectProperty<List<PageName>> inView = new SimpleObjectProperty<>(List.of());
  private final ObservableValue<Number> outputScale =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);
  private Leaves leaves = Leaves.NONE;
  private Column column;
  private Point2D fixedPoint = Point2D.ZERO;

  /** The gap is around and between the pages, in pixels. */
  PagesView(Background background, String name, Zoom initial, double gap) {
    this.gap = gap;
    this.zoom = new SimpleObjectProperty<>(initial);
    this.papers = new Papers(background);
    this.content = new Group(papers, marks);
    this.column = new Column(List.of(), initial, 0, 0, gap);
    content.setManaged(false);
    getChildren().addAll(content, down, across);
    getStyleClass().add("pages");
    setClip(clip);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.SCROLL_PANE);
    setAccessibleText(name);
    zoom.addListener((observed, before, now) -> lay(leaves));
    outputScale.addListener((observed, before, now) -> scrolled());
    down.valueProperty().addListener((observed, before, now) -> scrolled());
    across.valueProperty().addListener((observed, before, now) -> scrolled());
    papers.drawn().listen(drawn -> marks.draw(column, papers));
  }

  ObjectProperty<Zoom> zoom() {
    return zoom;
  }

  /** The size on the screen as a share of the printed size. */
  ObservableValue<Number> factor() {
    return factor;
  }

  /** The page in the middle of the view, from 1; 0 with no pages. */
  ObservableValue<Number> pageNumber() {
    return pageNumber;
  }

  ObservableValue<List<PageName>> inView() {
    return inView;
  }

  Papers papers() {
    return papers;
  }

  Scroller down() {
    return down;
  }

  Scroller across() {
    return across;
  }

  Leaves leaves() {
    return leaves;
  }

  void show(Leaves newer) {
    marks.clear();
    pseudoClassStateChanged(FILLED, !newer.pages().isEmpty());
    lay(newer);
  }

  void zoomAround(Point2D point, Zoom other) {
    fixedPoint = point;
    zoom.set(other);
    fixedPoint = Point2D.ZERO;
  }

  void turn(int pages) {
    if (!leaves.pages().isEmpty()) {
      int top = column.pageAt(down.getValue() + gap + 1);
      int page = Math.max(0, Math.min(top + pages, leaves.pages().size() - 1));
      down.jumpTo(column.boundsOf(page).top() - gap);
    }
  }

  void mark(Marks.Kind kind, List<Found> places) {
    marks.set(kind, places);
    marks.draw(column, papers);
  }

  /** Scrolls to the first of these places, unless one is in view; {@code share} is how far down. */
  void reveal(List<Found> places, double share) {
    List<Box> boxes = places.stream().map(it -> column.toPixels(it.page(), it.box())).toList();
    double margin = Math.min(MARGIN_IN_POINTS * column.scale(), getHeight() / 8);
    if (!boxes.isEmpty() && boxes.stream().noneMatch(view().grown(0, -margin)::covers)) {
      Box first = boxes.get(0).grown(margin, margin);
      down.reveal(first.top(), first.bottom(), getHeight(), share);
      across.reveal(first.left(), first.right(), getWidth(), 0.3);
    }
  }

  /** What is drawn at this point of the view. */
  Optional<EngravedPage.Spot> spotAt(double x, double y) {
    if (leaves.pages().isEmpty()) {
      return Optional.empty();
    }
    Point2D at = content.parentToLocal(x, y);
    int page = column.pageAt(at.getY());
    Box point = column.toPoints(page, new Box(at.getX(), at.getY(), at.getX(), at.getY()));
    return leaves.pages().get(page).spotAt(point.left(), point.top(), CLICK_REACH / column.scale());
  }

  /** The middle of that place, in the view's coordinates. */
  Point2D centreOf(Found place) {
    Box box = column.toPixels(place.page(), place.box());
    return content.localToParent(box.left() + box.width() / 2, box.top() + box.height() / 2);
  }

  @Override
  protected void layoutChildren() {
    double thickness = down.prefWidth(-1);
    down.resizeRelocate(getWidth() - thickness, 0, thickness, getHeight());
    across.resizeRelocate(0, getHeight() - thickness, getWidth() - thickness, thickness);
    if (clip.getWidth() != getWidth() || clip.getHeight() != getHeight()) {
      clip.setWidth(getWidth());
      clip.setHeight(getHeight());
      lay(leaves);
    }
  }

  private void lay(Leaves newer) {
    Leaves older = leaves;
    Column before = column;
    double x = across.getValue() + fixedPoint.getX();
    double y = down.getValue() + fixedPoint.getY();
    leaves = newer;
    column = new Column(newer.pages(), zoom.get(), getWidth(), getHeight(), gap);
    down.setLengths(column.height(), getHeight());
    across.setLengths(column.width(), getWidth());
    if (!older.pages().isEmpty() && (y > 0 || newer.indexOf(older.nameOf(0)) > 0)) {
      int page = before.pageAt(y);
      int same = newer.indexOf(older.nameOf(page));
      if (same >= 0) {
        Box point = column.toPixels(same, before.toPoints(page, new Box(x, y, x, y)));
        keep(down, point.top() - fixedPoint.getY());
        keep(across, point.left() - fixedPoint.getX());
      }
    }
    if (!newer.pages().isEmpty()) {
      factor.set(column.scale() / Zoom.PIXELS_PER_POINT);
    }
    scrolled();
  }

  /** Leaves a glide alone if nothing has moved. */
  private static void keep(Scroller scroller, double offset) {
    if (Math.abs(scroller.getValue() - offset) > 0.01) {
      scroller.jumpTo(offset);
    }
  }

  private void scrolled() {
    content.setLayoutX(-snapPositionX(across.getValue()));
    content.setLayoutY(-snapPositionY(down.getValue()));
    papers.arrange(leaves, column, view(), outputScale.getValue().doubleValue());
    marks.draw(column, papers);
    inView.set(papers.inView());
    pageNumber.set(
        leaves.pages().isEmpty() ? 0 : column.pageAt(down.getValue() + getHeight() / 2) + 1);
  }

  private Box view() {
    double left = across.getValue();
    return new Box(left, down.getValue(), left + getWidth(), down.getValue() + getHeight());
  }
}
