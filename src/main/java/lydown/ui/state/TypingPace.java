package lydown.ui.state;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Tells when typing pauses, and when a file that is slow to read has to rest between keys. */
final class TypingPace {
  // In milliseconds. The preview's work on a text is many times its reading, and after a slower
  // reading than this, the garbage of that work would hold up the keys.
  private static final double QUICK_READING = 25;
  private static final double RESTS_FOR_EACH_READING = 16;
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
    boolean slow = millis > QUICK_READING;
    lull.setDuration(Duration.millis(slow ? pause : LEAST_LULL));
    if (slow) {
      rest.setDuration(Duration.millis(pause));
      rest.playFromStart();
    }
  }

  private static boolean isRunning(Animation pause) {
    return pause.getStatus() == Animation.Status.RUNNING;
  }
}
