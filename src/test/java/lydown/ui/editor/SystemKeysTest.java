package lydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import lydown.host.OperatingSystem;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.state.SystemKeys;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class SystemKeysTest extends WindowTest {
  private static final String TAKEN_ON_A_MAC =
      """
      Meta+Up, Meta+Down, Meta+Left, Meta+Right, Shift+Meta+Up, Shift+Meta+Down, Alt+Up, Alt+Down,
      Alt+Left, Alt+Right, Alt+Page Up, Alt+Page Down, Ctrl+Up, Ctrl+Down, Ctrl+Left, Ctrl+Right,
      Ctrl+Space, Ctrl+Alt+Space, Meta+Space, Alt+Meta+Space, Meta+Tab, Meta+Back Quote, Meta+H,
      Alt+Meta+H, Meta+M, Alt+Meta+M, Alt+Meta+D, Alt+Meta+Esc, Shift+Meta+Q, Shift+Meta+3,
      Shift+Meta+4, Shift+Meta+5, Shift+Meta+Slash, Meta+Backspace, Meta+F5, F11""";
  private static final String TAKEN_ELSEWHERE =
      """
      Alt+F4, Alt+Tab, Alt+Space, Alt+Esc, Ctrl+Esc, Shift+Ctrl+Esc, Shift+Ctrl+0, Shift+Ctrl+U, F10,
      Shift+F10, Ctrl+Left, Ctrl+Right, Ctrl+Home, Ctrl+End, Ctrl+Backspace""";

  @Test
  void noKeyOfTheMenusIsTheSystemsOrTwoCommands() {
    for (OperatingSystem system : OperatingSystem.values()) {
      boolean mac = system == OperatingSystem.MAC;
      List<KeyCombination> ours =
          menuItems().stream()
              .map(MenuItem::getAccelerator)
              .filter(Objects::nonNull)
              // On a Mac the menus have been given its keys already.
              .map(
                  keys ->
                      OperatingSystem.current() == OperatingSystem.MAC
                          ? keys
                          : SystemKeys.on(system, keys))
              .map(
                  keys ->
                      KeyCombination.valueOf(
                          keys.getName().replace("Shortcut", mac ? "Meta" : "Ctrl")))
              .toList();
      if (mac || OperatingSystem.current() != OperatingSystem.MAC) {
        assertThat(ours)
            .as(system.name())
            .hasSizeGreaterThan(40)
            .doesNotHaveDuplicates()
            .doesNotContainAnyElementsOf(
                Stream.of((mac ? TAKEN_ON_A_MAC : TAKEN_ELSEWHERE).split(",\\s"))
                    .map(KeyCombination::valueOf)
                    .toList())
            .noneMatch(keys -> typesACharacter(keys, mac));
      }
    }
  }

  /** With Option on a Mac, and elsewhere with AltGr. */
  private static boolean typesACharacter(KeyCombination keys, boolean mac) {
    KeyCode code = ((KeyCodeCombination) keys).getCode();
    boolean character = !code.isNavigationKey() && !code.isFunctionKey() && code != KeyCode.ESCAPE;
    return keys.getAlt() == ModifierValue.DOWN
        && (mac
            ? character && keys.getMeta() != ModifierValue.DOWN
            : keys.getControl() == ModifierValue.DOWN);
  }

  @Test
  void onAMacCmdAndTheArrowsMoveTheCaret() {
    Fx.run(
        () -> {
          CodeArea area = new CodeArea("4c d e\n8f g");
          MacCaretKeys.install(area, OperatingSystem.MAC);
          area.moveTo(3);
          Event.fireEvent(area, key(KeyCode.DOWN, true, false, false, true));
          assertThat(area.getSelectedText()).isEqualTo("d e\n8f g");
          Event.fireEvent(area, key(KeyCode.UP, false, false, false, true));
          assertThat(area.getSelection().getEnd()).isZero();
          Event.fireEvent(area, key(KeyCode.RIGHT, false, false, true, false));
          assertThat(area.getCaretPosition()).isBetween(2, 3);
        });
    assertThat(SystemKeys.isCommand(key(KeyCode.MINUS, false, true, true, false)))
        .as("AltGr")
        .isFalse();
    assertThat(SystemKeys.isCommand(key(KeyCode.MINUS, false, true, false, false))).isTrue();
  }

  private static KeyEvent key(
      KeyCode code, boolean shift, boolean control, boolean alt, boolean meta) {
    return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, control, alt, meta);
  }
}
