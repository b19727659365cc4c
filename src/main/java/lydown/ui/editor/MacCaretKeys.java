package lydown.ui.editor;

import java.util.function.Consumer;
import javafx.scene.input.KeyEvent;
import lydown.host.OperatingSystem;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;

/** The arrows with Cmd or Option, as in every text on a Mac. The text area has those of Windows. */
final class MacCaretKeys {
  private static final int ONE_WORD = 2;

  private MacCaretKeys() {}

  static void install(CodeArea area, OperatingSystem system) {
    if (system == OperatingSystem.MAC) {
      area.addEventFilter(KeyEvent.KEY_PRESSED, key -> move(area, key));
    }
  }

  private static void move(CodeArea area, KeyEvent key) {
    if (!key.getCode().isArrowKey() || key.isControlDown() || key.isMetaDown() == key.isAltDown()) {
      return;
    }
    SelectionPolicy selection = key.isShiftDown() ? SelectionPolicy.ADJUST : SelectionPolicy.CLEAR;
    Consumer<SelectionPolicy> step =
        switch (key.getCode()) {
          case UP, KP_UP -> key.isMetaDown() ? area::start : area::paragraphStart;
          case DOWN, KP_DOWN -> key.isMetaDown() ? area::end : area::paragraphEnd;
          case LEFT, KP_LEFT ->
              key.isMetaDown()
                  ? area::lineStart
                  : policy -> area.wordBreaksBackwards(ONE_WORD, policy);
          default ->
              key.isMetaDown()
                  ? area::lineEnd
                  : policy -> area.wordBreaksForwards(ONE_WORD, policy);
        };
    step.accept(selection);
    area.requestFollowCaret();
    key.consume();
  }
}
