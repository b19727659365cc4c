package lydown.playback.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Soundbank;
import lydown.playback.PlaybackException;
import org.jspecify.annotations.Nullable;

/** Finds and reads the instruments' sounds. The JDK does not look where systems keep them. */
public final class SoundFonts {
  private SoundFonts() {}

  /** The system's General MIDI sounds. */
  public static Optional<Path> ofSystem() {
    String windows = System.getenv().getOrDefault("SystemRoot", "C:/Windows");
    Stream<Path> defaults =
        Stream.of(
                "/usr/share/sounds/sf2/default-GM.sf2",
                "/usr/share/soundfonts/default.sf2",
                "/System/Library/Components/CoreAudio.component/Contents/Resources/gs_instruments.dls",
                windows + "/System32/drivers/gm.dls")
            .map(Path::of);
    Stream<Path> others =
        Stream.of("/usr/share/sounds/sf2", "/usr/share/soundfonts", "/usr/local/share/soundfonts")
            .flatMap(folder -> soundFontsIn(Path.of(folder)).stream());
    return Stream.concat(defaults, others).filter(Files::isReadable).findFirst();
  }

  /** Says what is wrong with a file that the user has chosen, if anything is. */
  public static void check(Path file) throws PlaybackException {
    load(file);
  }

  /** The chosen file or else the system's; with neither, the JDK's own plain sounds are used. */
  static Optional<Soundbank> load(@Nullable Path chosen) throws PlaybackException {
    Path file = chosen != null ? chosen : ofSystem().orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(file)) {
      throw new PlaybackException(
          "The SoundFont " + file + " is missing. Choose another in Preferences.");
    }
    try {
      return Optional.of(MidiSystem.getSoundbank(file.toFile()));
    } catch (InvalidMidiDataException | IOException | RuntimeException e) {
      throw new PlaybackException(
          file + " cannot be read as a SoundFont. Choose an .sf2 or .dls file in Preferences.", e);
    }
  }

  private static List<Path> soundFontsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".sf2"))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
