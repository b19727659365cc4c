package lydown.ui.state;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.Ikon;

/** The places in the window that a {@link Feature} can fill. */
public interface Slots {
  /** The places in the tool bar, from left to right. The middle one takes all the spare width. */
  enum ToolBarPlace {
    LEFT,
    MIDDLE,
    RIGHT
  }

  /** A panel that can be put away. It gets an item in the View menu. */
  interface Panel {
    /** Brings it forward and gives it the focus. */
    void show();
  }

  void menu(MenuSection section, MenuItem item);

  default void menu(MenuSection section, Action... actions) {
    for (Action action : actions) {
      menu(section, ActionControls.menuItem(action));
    }
  }

  void toolBar(ToolBarPlace place, Node node);

  /** Shown at the right end of the status bar. */
  void statusBar(Node node);

  /** The middle of the window. */
  void editor(Node node);

  /** The right of the window. */
  void preview(Supplier<Node> content);

  /** At the left, in turn with the project tree. The content is made when it is first shown. */
  Panel sidePanel(String title, Ikon icon, String shortcut, Supplier<Node> content);

  /** Under the editor. The content is made when it is first shown. */
  Panel bottomPanel(String title, Ikon icon, String shortcut, Supplier<Node> content);

  /**
   * The one panel that is read while typing: above the text, beside it or in a window of its own,
   * as the user chooses. The content is made when it is first shown, and has a scene only then.
   */
  Panel companionPanel(String title, Ikon icon, String shortcut, Supplier<Node> content);

  /** A row of the Preferences dialog, made each time that it opens. Changes apply at once. */
  void preference(String label, Supplier<Node> control);

  /** Adds {@code resources/lydown/ui/NAME.css} to the window and its dialogs. */
  void stylesheet(String name);
}
