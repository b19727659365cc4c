package lydown.playback.sound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import lydown.host.UserFolders;
import lydown.text.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices about sound, which the window and the command line share.
 *
 * @param soundFont null for the system's
 * @param device the name of an external MIDI device; empty for the built-in synthesizer
 * @param soundAsTyped each note is played as it is typed
 */
public record SoundSettings(@Nullable Path soundFont, String device, boolean soundAsTyped) {
  public static final SoundSettings DEFAULTS = new SoundSettings(null, "", false);
  private static final String VERSION = "1";

  /** The defaults, if nothing is stored or it cannot be read, or is of a later version. */
  public static SoundSettings read(UserFolders folders) {
    Properties stored = new Properties();
    try (InputStream in = Files.newInputStream(fileIn(folders))) {
      stored.load(in);
      if (!stored.getProperty("version", VERSION).equals(VERSION)) {
        return DEFAULTS;
      }
      String soundFont = stored.getProperty("soundfont", "");
      return new SoundSettings(
          soundFont.isEmpty() ? null : Path.of(soundFont),
          stored.getProperty("device", ""),
          Boolean.parseBoolean(stored.getProperty("sound-as-typed")));
    } catch (IOException | IllegalArgumentException e) {
      return DEFAULTS;
    }
  }

  public void save(UserFolders folders) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("version", VERSION);
    stored.setProperty("soundfont", soundFont == null ? "" : soundFont.toString());
    stored.setProperty("device", device);
    stored.setProperty("sound-as-typed", Boolean.toString(soundAsTyped));
    Files.createDirectories(folders.config());
    AtomicFile.write(fileIn(folders), out -> stored.store(out, "Lydown Studio: sound"));
  }

  private static Path fileIn(UserFolders folders) {
    return folders.config().resolve("sound.properties");
  }
}
