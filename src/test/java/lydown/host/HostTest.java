package lydown.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
  @ParameterizedTest
  @CsvSource({
    "MAC, OTHER, x, en_US.UTF-8",
    "MAC, LANG, de_DE.ISO8859-1, en_US.UTF-8",
    "MAC, LC_CTYPE, UTF-8,",
    "LINUX, OTHER, x, C.UTF-8",
    "LINUX, LC_ALL, POSIX, C.UTF-8",
    "LINUX, LANG, de_DE.ISO-8859-1,",
    "WINDOWS, OTHER, x,"
  })
  void aChildGetsALocaleOnlyWhereItsOwnWouldSpoilFileNames(
      OperatingSystem system, String name, String value, String expected) {
    Map<String, String> environment = new HashMap<>(Map.of(name, value));
    ChildLocale.allowAnyFileName(environment, system);
    assertThat(environment.get("LC_ALL")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX, .local/share/fonts",
    "MAC, Library/Fonts",
    "WINDOWS, Microsoft/Windows/Fonts"
  })
  void aUsersFirstFontIsNoticed(OperatingSystem system, String place, @TempDir Path home)
      throws IOException {
    FontFolders.Stamp stamp = FontFolders.of(system, Map.of(), home).stamp();
    assertThat(stamp.isCurrent()).isTrue();
    Files.createDirectories(home.resolve(place));
    assertThat(stamp.isCurrent()).isFalse();
  }

  @Test
  void windowsKeepsAllInTheLocalFolder(@TempDir Path local) {
    assertThat(UserFolders.of(OperatingSystem.WINDOWS, Map.of("LOCALAPPDATA", local.toString())))
        .isEqualTo(UserFolders.under(local.resolve("lydown")));
  }
}
