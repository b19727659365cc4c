package lydown.playback.sound;

import java.io.File;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import lydown.host.UserFolders;
import org.jspecify.annotations.Nullable;

/**
 * Opens the JDK's synthesizer with options that the public interface lacks. It uses reflection,
 * since naming the internal interface draws a compiler warning that cannot be suppressed.
 */
final class Gervill {
  private static final int POLYPHONY = 256;
  private static final long LATENCY_MICROS = 80_000;

  private Gervill() {}

  /** On the default sound device. */
  static void openLive(Synthesizer synthesizer, Optional<Soundbank> sounds)
      throws MidiUnavailableException {
    open(synthesizer, "open", SourceDataLine.class, null, sounds);
  }

  /** With no device: the samples are computed as the stream is read. */
  static InputStream openStream(
      Synthesizer synthesizer, AudioFormat format, Optional<Soundbank> sounds)
      throws MidiUnavailableException {
    return (InputStream) open(synthesizer, "openStream", AudioFormat.class, format, sounds);
  }

  private static Object open(
      Synthesizer synthesizer,
      String method,
      Class<?> targetType,
      @Nullable Object target,
      Optional<Soundbank> sounds)
      throws MidiUnavailableException {
    confineJavaPreferences();
    Map<String, Object> options =
        Map.of(
            "load default soundbank", sounds.isEmpty(),
            "max polyphony", POLYPHONY,
            "latency", LATENCY_MICROS);
    try {
      Object opened =
          Class.forName("com.sun.media.sound.AudioSynthesizer")
              .getMethod(method, targetType, Map.class)
              .invoke(synthesizer, target, options);
      sounds.ifPresent(synthesizer::loadAllInstruments);
      return opened;
    } catch (InvocationTargetException e) {
      MidiUnavailableException unavailable = new MidiUnavailableException();
      unavailable.initCause(e.getCause());
      throw unavailable;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Java must be started with com.sun.media.sound exported", e);
    }
  }

  /** The synthesizer reads Java's preferences, which would make a folder at home and log it. */
  private static void confineJavaPreferences() {
    Path cache = UserFolders.current().cache();
    if (new File(cache.toFile(), ".java/.userPrefs").mkdirs() || Files.isDirectory(cache)) {
      System.getProperties().putIfAbsent("java.util.prefs.userRoot", cache.toString());
    }
  }
}
