package lydown.packages.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.AtomicFile;

/**
 * Adds one marked line to the shells' start-up files. The mark tells what else had to be done to
 * the file, so that taking the line out restores it byte for byte.
 */
final class ShellProfiles implements UserPath {
  private static final String MARK = " # lydown install self";
  private static final String MADE_FILE = " (made this file)";
  private static final String ENDED_LINE = " (ended the line above)";
  private static final Pattern OUR_LINE =
      Pattern.compile("(?m)^.*" + MARK + "( \\(.*\\))?(\\r?\\n|\\z)");
  private static final String FISH = ".config/fish/config.fish";
  private static final List<String> PROFILES =
      List.of(".profile", ".bash_profile", ".bashrc", ".zshrc", FISH);

  private final Path bin;
  private final Path home;
  private final String shell;

  ShellProfiles(Path bin, Map<String, String> environment) {
    this.bin = bin;
    home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    shell = environment.getOrDefault("SHELL", "");
  }

  static String quote(Path path) {
    return "'" + path.toString().replace("'", "'\\''") + "'";
  }

  @Override
  public List<String> add() throws IOException {
    remove();
    List<String> changed = new ArrayList<>();
    for (String name : PROFILES) {
      Path file = home.resolve(name);
      boolean exists = Files.exists(file);
      if (exists || name.equals(".profile") || (name.equals(".zshrc") && shell.endsWith("zsh"))) {
        String text = exists ? Files.readString(file, ISO_8859_1) : "";
        boolean open = !text.isEmpty() && !text.endsWith("\n");
        String command =
            name.equals(FISH)
                ? "set -gx PATH " + quote(bin) + " $PATH"
                : "export PATH=" + quote(bin) + ":\"$PATH\"";
        String line =
            (open ? "\n" : "")
                + command
                + MARK
                + (!exists ? MADE_FILE : open ? ENDED_LINE : "")
                + "\n";
        write(file, text + new String(line.getBytes(UTF_8), ISO_8859_1));
        changed.add(file.toString());
      }
    }
    return changed;
  }

  @Override
  public List<String> remove() throws IOException {
    List<String> changed = new ArrayList<>();
    for (Path file : PROFILES.stream().map(home::resolve).filter(Files::isRegularFile).toList()) {
      String text = Files.readString(file, ISO_8859_1);
      Matcher line = OUR_LINE.matcher(text);
      if (line.find()) {
        boolean rejoin =
            ENDED_LINE.equals(line.group(1)) && line.start() > 0 && line.end() == text.length();
        String rest =
            text.substring(0, line.start() - (rejoin ? 1 : 0)) + text.substring(line.end());
        if (rest.isEmpty() && MADE_FILE.equals(line.group(1))) {
          Files.delete(file);
        } else {
          write(file, rest);
        }
        changed.add(file.toString());
      }
    }
    return changed;
  }

  /** Latin-1 carries any bytes through unchanged. */
  private static void write(Path file, String text) throws IOException {
    AtomicFile.write(file, text.getBytes(ISO_8859_1));
  }
}
