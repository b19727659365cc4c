package lydown.ui.preview;

import java.util.function.Predicate;
import javafx.scene.Scene;
import lydown.text.Span;

/** Lets other packages' tests see what the preview has on the screen. */
public final class ShownPage {
  private ShownPage() {}

  /** Whether the first page is drawn, with something on it that is written at such a place. */
  public static boolean has(Scene scene, Predicate<Span> place) {
    return scene.lookup("#pages") instanceof PagesView view
        && !view.leaves().pages().isEmpty()
        && view.papers().shows(0)
        && view.leaves().pages().get(0).spots().anyMatch(spot -> place.test(spot.span()));
  }
}
