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
  private static final double SHORT_TEXT_LULL_MILLIS = 300;
  // The whole of a long text is read in the lull, which must not fall between two unhurried notes.
  private static final double LONG_TEXT_LULL_MILLIS = 900;

  private final PauseTransition lull = new PauseTransition();
  private final PauseTransition rest = new PauseTransition();
  private double longTextLullMillis = LONG_TEXT_LULL_MILLIS;

  TypingPace(Runnable onLull) {
    lull.setOnFinished(event -> onLull.run());
  }

  void keyTyped(boolean inLongText) {
    lull.setDuration(Duration.millis(inLongText ? longTextLullMillis : SHORT_TEXT_LULL_MILLIS));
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
    longTextLullMillis = slow ? pause : LONG_TEXT_LULL_MILLIS;
    if (slow) {
      rest.setDuration(Duration.millis(pause));
      rest.playFromStart();
    }
  }

  private static boolean isRunning(Animation pause) {
    return pause.getStatus() == Animation.Status.RUNNING;
  }
}
