package lydown.ui.state;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** While a work's first page is on its way, what can wait leaves the processors to it. */
public final class FirstPageWait {
  private static final Duration LONGEST_WAIT = Duration.seconds(5);

  private final PauseTransition patience = new PauseTransition(LONGEST_WAIT);
  private final List<Runnable> waiting = new ArrayList<>();
  private boolean underWay;

  FirstPageWait() {
    patience.setOnFinished(event -> end());
  }

  public void begin() {
    underWay = true;
  }

  public void end() {
    underWay = false;
    patience.stop();
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(Runnable::run);
  }

  /** Runs the step at once, unless a first page is on its way. */
  public void thenRun(Runnable step) {
    if (underWay) {
      waiting.add(step);
      patience.play();
    } else {
      step.run();
    }
  }
}
