package lydown.ui.state;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Runs a step once, while a scene's next frame is being made. */
public final class NextFrame {
  private NextFrame() {}

  public static void beforeLayout(Scene scene, Runnable step) {
    once(scene::addPreLayoutPulseListener, scene::removePreLayoutPulseListener, step);
  }

  /** The frame has not been drawn by then. */
  public static void afterLayout(Scene scene, Runnable step) {
    once(scene::addPostLayoutPulseListener, scene::removePostLayoutPulseListener, step);
  }

  private static void once(Consumer<Runnable> add, Consumer<Runnable> remove, Runnable step) {
    add.accept(
        new Runnable() {
          @Override
          public void run() {
            remove.accept(this);
            step.run();
          }
        });
    Platform.requestNextPulse();
  }
}
