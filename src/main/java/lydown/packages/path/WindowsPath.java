package lydown.packages.path;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The user's PATH in the registry, changed through PowerShell without expanding its entries. */
final class WindowsPath implements UserPath {
  // Setting a variable through .NET is what tells running programs that the environment changed.
  private static final String SCRIPT =
      """
      $ErrorActionPreference = 'Stop'
      $key = [Microsoft.Win32.Registry]::CurrentUser.OpenSubKey('Environment', $true)
      $old = $key.GetValue('Path', '', 'DoNotExpandEnvironmentNames')
      $entries = @($old -split ';' | Where-Object { $_ -ne $env:LYDOWN_BIN })
      if ($env:LYDOWN_ADD -eq 'true') { $entries = @($env:LYDOWN_BIN) + $entries }
      $new = $entries -join ';'
      if ($new -ceq $old) { exit 3 }
      $key.SetValue('Path', $new, 'ExpandString')
      [Environment]::SetEnvironmentVariable('LYDOWN_BIN', $null, 'User')
      """;
  private static final int UNCHANGED = 3;

  private final Path bin;

  WindowsPath(Path bin) {
    this.bin = bin;
  }

  @Override
  public List<String> add() throws IOException {
    return change(true);
  }

  @Override
  public List<String> remove() throws IOException {
    return change(false);
  }

  private List<String> change(boolean add) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                "powershell",
                "-NoProfile",
                "-NonInteractive",
                "-Command",
                SCRIPT.replace("\n", "; "))
            .inheritIO();
    command
        .environment()
        .putAll(Map.of("LYDOWN_BIN", bin.toString(), "LYDOWN_ADD", Boolean.toString(add)));
    int status = command.start().onExit().join().exitValue();
    if (status != 0 && status != UNCHANGED) {
      throw new IOException("PowerShell could not change the PATH");
    }
    return status == UNCHANGED ? List.of() : List.of("your account's environment variables");
  }
}
