package lydown.ui.preferences;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import lydown.host.OperatingSystem;

/** Asks the desktop whether it is dark, which JavaFX 21 cannot tell. */
final class SystemTheme {
  private static final String GNOME = "org.gnome.desktop.interface";

  private SystemTheme() {}

  static boolean isDark() throws InterruptedException {
    return switch (OperatingSystem.current()) {
      case MAC -> answer("defaults", "read", "-g", "AppleInterfaceStyle").contains("dark");
      case WINDOWS ->
          answer(
                  "reg",
                  "query",
                  "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize",
                  "/v",
                  "AppsUseLightTheme")
              .contains("0x0");
      case LINUX ->
          System.getenv().getOrDefault("GTK_THEME", "").endsWith("dark")
              || answer("gsettings", "get", GNOME, "color-scheme").contains("dark")
              || answer("gsettings", "get", GNOME, "gtk-theme").contains("dark");
    };
  }

  private static String answer(String... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try {
        return process.waitFor(3, TimeUnit.SECONDS)
            ? new String(process.getInputStream().readAllBytes(), UTF_8).toLowerCase(Locale.ROOT)
            : "";
      } finally {
        process.destroy();
      }
    } catch (IOException noSuchProgram) {
      return "";
    }
  }
}
