package lydown.ui.state;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Tells when typing pauses, and when a file that is slow to read has to rest between keys. */
final class TypingPace {
  // All in milliseconds. After a slower reading the loader rests, or its garbage would hold up the
  // keys.
  private static final double QUICK_READING = 25;
  private static final double RESTS_FOR_EACH_READING = 6;
  private static final double LONGEST_REST = 1500;
  private static final double LEAST_LULL = 300;

  private final PauseTransition lull = new PauseTransition(Duration.millis(LEAST_LULL));
  private final PauseTransition rest = new PauseTransition();

  TypingPace(Runnable onLull) {
    lull.setOnFinished(event -> onLull.run());
  }

  void keyTyped() {
    lull.playFromStart();
  }

  boolean isTyping() {
    return isRunning(lull);
  }

  boolean isResting() {
    return isRunning(rest);
  }

  void readingTook(double millis) {
    double pause = Math.min(RESTS_FOR_EACH_READING * millis, LONGEST_REST);
    lull.setDuration(Duration.millis(Math.max(LEAST_LULL, pause)));
    if (millis > QUICK_READING) {
      rest.setDuration(Duration.millis(pause));
      rest.playFromStart();
    }
  }

  private static boolean isRunning(Animation pause) {
    return pause.getStatus() == Animation.Status.RUNNING;
  }
}
