package lydown.ui.state;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.TKPulseListener;
import com.sun.javafx.tk.Toolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Runs a step once, on the JavaFX thread, at some point of the next frame. */
public final class NextFrame {
  private static final List<Runnable> AWAITING_DRAWING = new ArrayList<>();
  // The toolkit holds its listeners weakly.
  private static final TKPulseListener FRAME_MADE = NextFrame::queueBehindTheFrame;

  private NextFrame() {}

  public static void beforeLayout(Scene scene, Runnable step) {
    once(scene::addPreLayoutPulseListener, scene::removePreLayoutPulseListener, step);
  }

  /** The frame has not been drawn by then. */
  public static void afterLayout(Scene scene, Runnable step) {
    once(scene::addPostLayoutPulseListener, scene::removePostLayoutPulseListener, step);
  }

  /** When the frame has been drawn. JavaFX's public listeners all come before that. */
  public static void afterDrawing(Runnable step) {
    if (AWAITING_DRAWING.isEmpty()) {
      Toolkit.getToolkit().addPostSceneTkPulseListener(FRAME_MADE);
      Platform.requestNextPulse();
    }
    AWAITING_DRAWING.add(step);
  }

  private static void queueBehindTheFrame() {
    Toolkit toolkit = Toolkit.getToolkit();
    toolkit.removePostSceneTkPulseListener(FRAME_MADE);
    List<Runnable> due = List.copyOf(AWAITING_DRAWING);
    AWAITING_DRAWING.clear();
    // The renderer gets the frame only when this pulse ends.
    Platform.runLater(
        () -> {
          var unused = toolkit.addRenderJob(new RenderJob(() -> due.forEach(Platform::runLater)));
        });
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
