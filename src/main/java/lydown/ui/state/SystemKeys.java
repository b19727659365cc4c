package lydown.ui.state;

import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import lydown.host.OperatingSystem;

/** Keys are written as on Windows and Linux. On a Mac, some of those mean something else. */
public final class SystemKeys {
  private static final Map<KeyCombination, KeyCombination> ON_A_MAC =
      Map.ofEntries(
          // The start and the end of the text.
          instead("Shortcut+Up", "Shortcut+Alt+Up"),
          instead("Shortcut+Down", "Shortcut+Alt+Down"),
          // The start and the end of the paragraph, and the caret by pages.
          instead("Alt+Up", "Ctrl+Alt+Up"),
          instead("Alt+Down", "Ctrl+Alt+Down"),
          instead("Alt+Page Up", "Shortcut+Page Up"),
          instead("Alt+Page Down", "Shortcut+Page Down"),
          // The next keyboard layout.
          instead("Ctrl+Space", "Alt+Esc"),
          // Find Next, in every Mac program.
          instead("Shortcut+G", "Shortcut+L"),
          instead("F3", "Shortcut+G"),
          instead("Shift+F3", "Shortcut+Shift+G"));

  private SystemKeys() {}

  public static KeyCombination on(OperatingSystem system, KeyCombination keys) {
    return system == OperatingSystem.MAC ? ON_A_MAC.getOrDefault(keys, keys) : keys;
  }

  /** Windows reports AltGr, with which many keyboards type {@code \ [ ] { }}, as Ctrl and Alt. */
  public static boolean isCommand(KeyEvent key) {
    return key.isMetaDown() || (key.isControlDown() && !key.isAltDown());
  }

  /** A Mac's own keyboard has no Delete key. */
  public static boolean deletesItem(KeyEvent key) {
    return key.getCode() == KeyCode.DELETE
        || (key.getCode() == KeyCode.BACK_SPACE && key.isMetaDown());
  }

  private static Map.Entry<KeyCombination, KeyCombination> instead(String usual, String onAMac) {
    return Map.entry(KeyCombination.valueOf(usual), KeyCombination.valueOf(onAMac));
  }
}
