package lydown.ui.manuscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import lydown.manuscript.BarTie;
import lydown.manuscript.PageSystems;
import lydown.manuscript.ScanLook;
import lydown.manuscript.StaffSystem;
import lydown.preview.Box;
import lydown.ui.manuscript.ManuscriptViewModel.Marking;
import lydown.ui.manuscript.ScanLoader.DrawnScan;

/** A page of the scan with its marks. Boxes and points are in fractions of the whole page. */
final class ScanView extends ScrollPane {
  private static final double LEAST_ZOOM = 0.25;
  private static final double MOST_ZOOM = 8;
  private static final double STAFF_MARGIN = 0.005;
  private static final double SCROLL_BAR = 12;

  private final ManuscriptViewModel model;
  private final SourceChoice sources;
  private final ObservableValue<Optional<DrawnScan>> drawn;
  private final ObjectProperty<Double> zoom;
  private final ImageView picture = new ImageView();
  private final Pane marks = new Pane();
  private final Rectangle band = new Rectangle();
  private final Pane sheet = new Pane(picture, marks, band);
  private final IntegerProperty wantedWidth = new SimpleIntegerProperty();
  private Optional<Marking> revealed = Optional.empty();
  private Box crop = ScanLook.WHOLE_PAGE;
  private double pageWidth = 1;
  private double pageHeight = 1;

  ScanView(
      ManuscriptViewModel model,
      SourceChoice sources,
      ObservableValue<Optional<DrawnScan>> drawn,
      ObjectProperty<Double> zoom) {
    this.model = model;
    this.sources = sources;
    this.drawn = drawn;
    this.zoom = zoom;
    getStyleClass().add("scan");
    setAccessibleText("Page of the manuscript");
    setFocusTraversable(true);
    setPannable(true);
    setVbarPolicy(ScrollBarPolicy.ALWAYS);
    setContent(sheet);
    marks.setMouseTransparent(true);
    marks.setManaged(false);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(picture.fitWidthProperty());
    clip.heightProperty().bind(picture.fitHeightProperty());
    marks.setClip(clip);
    band.setManaged(false);
    band.getStyleClass().add("band");
    showBand(Optional.empty());
    Stream.of(widthProperty(), heightProperty(), zoom, drawn)
        .forEach(
            cause ->
                cause.subscribe(
                    (before, now) -> {
                      revealed = Optional.empty();
                      lay(model.marking());
                    }));
    model.markings().listen(this::lay);
  }

  Node sheet() {
    return sheet;
  }

  /** In the screen's own pixels. */
  ReadOnlyIntegerProperty wantedWidth() {
    return wantedWidth;
  }

  void zoomBy(double factor) {
    zoom.set(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom.get() * factor)));
  }

  /** The point of the page that lies here on the sheet. */
  Point2D pointAt(double x, double y) {
    return new Point2D(
        Math.max(0, Math.min(1, crop.left() + x / pageWidth)),
        Math.max(0, Math.min(1, crop.top() + y / pageHeight)));
  }

  /** The rectangle that is being dragged open. */
  void showBand(Optional<Box> area) {
    band.setVisible(area.isPresent());
    area.ifPresent(it -> place(band, it));
  }

  private void lay(Optional<Marking> marking) {
    crop = sources.chosen().getValue().map(it -> it.look().crop()).orElse(ScanLook.WHOLE_PAGE);
    pageWidth = Math.floor(Math.max(1, (getWidth() - SCROLL_BAR) * zoom.get() / crop.width()));
    if (getScene() != null && getScene().getWindow() != null && getWidth() > 0) {
      wantedWidth.set((int) (pageWidth * getScene().getWindow().getOutputScaleX()));
    }
    Image image = drawn.getValue().map(DrawnScan::image).orElse(null);
    picture.setImage(image);
    if (image == null) {
      marks.getChildren().clear();
      return;
    }
    pageHeight = Math.round(pageWidth * image.getHeight() / image.getWidth());
    Rectangle2D kept =
        new Rectangle2D(
            crop.left() * image.getWidth(),
            crop.top() * image.getHeight(),
            crop.width() * image.getWidth(),
            crop.height() * image.getHeight());
    // Setting an equal one would paint the whole scan again at each bar.
    if (!kept.equals(picture.getViewport())) {
      picture.setViewport(kept);
    }
    picture.setFitWidth(crop.width() * pageWidth);
    picture.setFitHeight(crop.height() * pageHeight);
    sheet.setPrefSize(picture.getFitWidth(), picture.getFitHeight());

    // The last page stays, unmarked, until the next has been drawn.
    boolean current = drawn.getValue().orElseThrow().page() == model.spot().getValue().page();
    marks.getChildren().setAll(current ? marksOf(marking) : List.of());
    if (current && !marking.equals(revealed)) {
      revealed = marking;
      marking.filter(it -> !sheet.isPressed()).ifPresent(this::reveal);
    }
  }

  private List<Node> marksOf(Optional<Marking> marking) {
    List<Node> all = new ArrayList<>();
    PageSystems systems = model.systems().orElse(PageSystems.NONE);
    for (StaffSystem system : systems.all()) {
      all.add(mark("found", edgeOf(system.bounds(), 2)));
      system.staves().forEach(staff -> all.add(mark("found", edgeOf(staff, 6))));
    }
    marking.ifPresent(
        it -> {
          all.add(
              mark(
                  it.ruler() ? "ruler" : "system",
                  it.system().bounds().grown(STAFF_MARGIN, 3 * STAFF_MARGIN)));
          all.add(mark(it.sure() ? "staff" : "guessed-staff", it.staff().grown(0, STAFF_MARGIN)));
          it.bar().ifPresent(bar -> all.add(mark("bar", bar.grown(0, STAFF_MARGIN))));
        });
    sources.chosen().getValue().stream()
        .flatMap(source -> source.ties().stream())
        .filter(tie -> tie.spot().page() == model.spot().getValue().page())
        .collect(Collectors.groupingBy(tie -> systems.nearest(tie.spot().height())))
        .forEach((system, ties) -> system.ifPresent(it -> all.add(flag(it.bounds(), ties))));
    return all;
  }

  private Node flag(Box system, List<BarTie> ties) {
    Label flag =
        new Label(
            ties.stream()
                .map(tie -> String.valueOf(tie.bar()))
                .distinct()
                .collect(Collectors.joining(", ")));
    flag.getStyleClass().add("tie");
    flag.relocate(Math.max(0, x(system.left()) - 26), Math.max(0, y(system.top()) - 18));
    return flag;
  }

  private Box edgeOf(Box box, int pixels) {
    double left = Math.max(crop.left(), box.left() - 10 / pageWidth);
    return new Box(left, box.top(), left + pixels / pageWidth, box.bottom());
  }

  private Rectangle mark(String style, Box box) {
    Rectangle mark = new Rectangle();
    mark.getStyleClass().add(style);
    place(mark, box);
    return mark;
  }

  private void place(Rectangle mark, Box box) {
    mark.setX(x(box.left()));
    mark.setY(y(box.top()));
    mark.setWidth(box.width() * pageWidth);
    mark.setHeight(box.height() * pageHeight);
  }

  /** Centres the system, or the staff if the system is too tall, and brings the bar into view. */
  private void reveal(Marking marking) {
    applyCss();
    layout();
    double height = getViewportBounds().getHeight();
    double width = getViewportBounds().getWidth();
    Box system = marking.system().bounds();
    Box shown = system.height() * pageHeight < height * 0.9 ? system : marking.staff();
    setVvalue(centring(y((shown.top() + shown.bottom()) / 2), height, picture.getFitHeight()));
    marking
        .bar()
        .ifPresent(
            bar ->
                setHvalue(
                    centring(x((bar.left() + bar.right()) / 2), width, picture.getFitWidth())));
  }

  private static double centring(double middle, double inView, double whole) {
    return Math.max(0, Math.min(1, (middle - inView / 2) / Math.max(1, whole - inView)));
  }

  private double x(double fraction) {
    return (fraction - crop.left()) * pageWidth;
  }

  private double y(double fraction) {
    return (fraction - crop.top()) * pageHeight;
  }
}
