package lydown.ui.manuscript;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import lydown.manuscript.ManuscriptFile;
import lydown.manuscript.PageSystems;
import lydown.manuscript.ScanLook;
import lydown.manuscript.scan.ScanPages;
import lydown.manuscript.scan.ScanPages.PagePicture;
import lydown.text.FileProblem;
import lydown.ui.state.Background;
import lydown.ui.state.Signal;

/** Draws the wanted page of a scan in the background, and then gets the next one ready. */
final class ScanLoader {
  /** A page to show, so many pixels wide. */
  record Wish(ManuscriptFile file, String path, int page, ScanLook look, int width) {
    boolean sameScan(Wish other) {
      return file.equals(other.file) && path.equals(other.path);
    }
  }

  /** A page's picture. */
  record DrawnScan(int page, Image image) {}

  private record PageKey(int page, int turn) {}

  private record Outcome(
      int pages, Optional<PageSystems> systems, Optional<Image> image, String problem) {}

  private final Background background;
  private final Background.Lane lane;
  private final Map<PageKey, PageSystems> found = new HashMap<>();
  private final IntegerProperty pages = new SimpleIntegerProperty();
  private final ObjectProperty<Optional<DrawnScan>> drawn =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty problem = new SimpleStringProperty("");
  private final Signal<Integer> findings = new Signal<>();
  private Optional<ScanPages> scan = Optional.empty();
  private Optional<Wish> wished = Optional.empty();

  ScanLoader(Background background) {
    this.background = background;
    this.lane = background.lane();
  }

  /** 0 until the scan is open. */
  ReadOnlyIntegerProperty pages() {
    return pages;
  }

  ObservableValue<Optional<DrawnScan>> drawn() {
    return drawn;
  }

  /** Why the page cannot be shown; empty if it can. */
  ObservableValue<String> problem() {
    return problem;
  }

  /** Fires with a page's number when more is known about the scan. */
  Signal<Integer> findings() {
    return findings;
  }

  Optional<PageSystems> found(int page, ScanLook look) {
    return Optional.ofNullable(found.get(new PageKey(page, look.turnOf(page))));
  }

  void show(Wish wish) {
    if (wished.equals(Optional.of(wish))) {
      return;
    } else if (wished.filter(wish::sameScan).isEmpty()) {
      forget();
    }
    wished = Optional.of(wish);
    try {
      ScanPages open =
          scan.isPresent() ? scan.get() : new ScanPages(wish.file().locate(wish.path()));
      scan = Optional.of(open);
      lane.run(() -> draw(open, wish), outcome -> deliver(open, wish, outcome));
    } catch (IOException impossible) {
      problem.set(FileProblem.describe(impossible));
    }
  }

  /** Lets go of the file and of all that is known about it. */
  void forget() {
    scan.ifPresent(
        open ->
            background.run(
                () -> {
                  open.close();
                  return true;
                },
                closed -> {}));
    scan = Optional.empty();
    wished = Optional.empty();
    found.clear();
    pages.set(0);
    drawn.set(Optional.empty());
    problem.set("");
  }

  private void deliver(ScanPages open, Wish wish, Outcome outcome) {
    if (!scan.equals(Optional.of(open))) {
      return;
    }
    pages.set(outcome.pages());
    if (wished.filter(now -> now.page() == wish.page()).isPresent()) {
      drawn.set(outcome.image().map(image -> new DrawnScan(wish.page(), image)));
      problem.set(outcome.problem());
    }
    learn(wish.page(), wish.look(), outcome.systems());
    int next = wish.page() + 1;
    if (wished.equals(Optional.of(wish))
        && next < outcome.pages()
        && found(next, wish.look()).isEmpty()) {
      lane.run(
          () -> lookAhead(open, next, wish.look()),
          systems -> {
            if (scan.equals(Optional.of(open))) {
              learn(next, wish.look(), systems);
            }
          });
    }
  }

  private void learn(int page, ScanLook look, Optional<PageSystems> systems) {
    systems.ifPresent(it -> found.put(new PageKey(page, look.turnOf(page)), it));
    findings.send(page);
  }

  private static Outcome draw(ScanPages scan, Wish wish) {
    int count = 0;
    try {
      count = scan.pages();
      if (wish.page() >= count) {
        return new Outcome(
            count, Optional.empty(), Optional.empty(), "it has only " + count + " pages");
      }
      PagePicture picture = scan.picture(wish.page(), wish.look(), wish.width());
      Image image =
          new WritableImage(
              new PixelBuffer<>(
                  picture.width(),
                  picture.height(),
                  picture.pixels(),
                  PixelFormat.getIntArgbPreInstance()));
      return new Outcome(
          count,
          Optional.of(scan.systems(wish.page(), wish.look().turnOf(wish.page()))),
          Optional.of(image),
          "");
    } catch (IOException unreadable) {
      return new Outcome(
          count, Optional.empty(), Optional.empty(), FileProblem.describe(unreadable));
    }
  }

  private static Optional<PageSystems> lookAhead(ScanPages scan, int page, ScanLook look) {
    try {
      return Optional.of(scan.systems(page, look.turnOf(page)));
    } catch (IOException toldWhenShown) {
      return Optional.empty();
    }
  }
}
