package lydown.ui.playback;

import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import lydown.playback.performance.PerformanceTimeline;
import lydown.playback.performance.PlayedBar;

/** The bar numbers under the position slider, and a band over the bars that are looped. */
final class BarRuler extends Pane {
  private static final double DIGIT_WIDTH = 8;
  private static final List<Integer> STEPS = List.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000);

  private final TransportViewModel model;

  BarRuler(TransportViewModel model) {
    this.model = model;
    getStyleClass().add("bar-ruler");
    widthProperty().addListener((observed, before, width) -> redraw());
    model.performance.addListener((observed, before, performance) -> redraw());
    model.loop.addListener((observed, before, loop) -> redraw());
  }

  private void redraw() {
    getChildren().clear();
    PerformanceTimeline timeline = model.performance.get().timeline();
    List<PlayedBar> bars = timeline.bars();
    double left = snappedLeftInset();
    double barWidth = (getWidth() - left - snappedRightInset()) / Math.max(1, bars.size());
    model
        .loop
        .get()
        .ifPresent(
            loop -> {
              double from = timeline.barsAt(loop.start());
              double length = timeline.barsAt(loop.end()) - from;
              addBand(left + from * barWidth, length * barWidth);
            });
    int digits =
        Integer.toString(bars.stream().mapToInt(it -> it.bar().number()).max().orElse(1)).length();
    double room = DIGIT_WIDTH * (digits + 1);
    int step =
        STEPS.stream()
            .filter(it -> it * barWidth >= room)
            .findFirst()
            .orElse(STEPS.get(STEPS.size() - 1));
    double free = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < bars.size(); index++) {
      int number = bars.get(index).bar().number();
      double x = left + index * barWidth;
      boolean again = index > 0 && bars.get(index - 1).bar().number() == number;
      if (number > 0 && (number == 1 || number % step == 0) && !again && x >= free) {
        addNumber(number, x);
        free = x + room - DIGIT_WIDTH / 2;
      }
    }
  }

  private void addBand(double x, double width) {
    Region band = new Region();
    band.getStyleClass().add("loop");
    band.setManaged(false);
    band.resizeRelocate(x, 0, width, getHeight());
    getChildren().add(band);
  }

  private void addNumber(int number, double x) {
    Text text = new Text(Integer.toString(number));
    text.getStyleClass().add("number");
    text.setManaged(false);
    text.setLayoutX(x);
    text.translateXProperty().bind(text.layoutBoundsProperty().map(box -> -box.getWidth() / 2));
    getChildren().add(text);
  }
}
