package lydown.ui.state;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Tells when typing pauses, and when a file that is slow to read has to rest between keys. */
final class TypingPace {
  // The preview's work on a text is many times its reading, and after a reading that is both larger
  // and slower than this, the garbage of that work would hold up the keys.
  private static final Cost LIGHT_READING = new Cost(25, 4);
  private static final double RESTS_FOR_EACH_READING = 16;
  private static final double LONGEST_REST_MILLIS = 1500;
  private static final double LEAST_LULL_MILLIS = 300;

  private final PauseTransition lull = new PauseTransition(Duration.millis(LEAST_LULL_MILLIS));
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

  void readingTook(Cost cost) {
    double pause = Math.min(RESTS_FOR_EACH_READING * cost.millis(), LONGEST_REST_MILLIS);
    boolean slow =
        cost.millis() > LIGHT_READING.millis() && cost.megabytes() > LIGHT_READING.megabytes();
    lull.setDuration(Duration.millis(slow ? pause : LEAST_LULL_MILLIS));
    if (slow) {
      rest.setDuration(Duration.millis(pause));
      rest.playFromStart();
    }
  }

  private static boolean isRunning(Animation pause) {
    return pause.getStatus() == Animation.Status.RUNNING;
  }
}
