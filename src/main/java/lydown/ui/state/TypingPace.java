package lydown.ui.state;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Tells when typing pauses, and when a file that is slow to read may be read between keys. */
final class TypingPace {
  // All in milliseconds. After a slower reading the loader rests, or its garbage would hold up the
  // keys.
  private static final double QUICK_READING = 25;
  private static final double RESTS_FOR_EACH_READING = 6;
  private static final double LONGEST_REST = 1500;
  private static final double LEAST_LULL = 300;
  private static final double TIME_FOR_A_FRAME = 30;

  private final PauseTransition lull = new PauseTransition(Duration.millis(LEAST_LULL));
  private final PauseTransition rest = new PauseTransition();
  private final PauseTransition frame = new PauseTransition(Duration.millis(TIME_FOR_A_FRAME));
  private boolean slow;

  TypingPace(Runnable onLull) {
    lull.setOnFinished(event -> onLull.run());
  }

  void keyTyped() {
    lull.playFromStart();
  }

  boolean isTyping() {
    return isRunning(lull);
  }

  /** Starts a quick reading at once, and a slow one after the key is drawn, or not for this key. */
  void offer(Runnable reading) {
    if (!slow) {
      reading.run();
    } else if (!isRunning(rest)) {
      frame.setOnFinished(event -> reading.run());
      frame.play();
    }
  }

  void readingTook(double millis) {
    double pause = Math.min(RESTS_FOR_EACH_READING * millis, LONGEST_REST);
    lull.setDuration(Duration.millis(Math.max(LEAST_LULL, pause)));
    slow = millis > QUICK_READING;
    if (slow) {
      rest.setDuration(Duration.millis(pause));
      rest.playFromStart();
    }
  }

  private static boolean isRunning(Animation pause) {
    return pause.getStatus() == Animation.Status.RUNNING;
  }
}
