package lydown.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioSystem;
import lydown.host.UserFolders;
import lydown.music.Book;
import lydown.playback.sound.AudioFile;
import lydown.playback.sound.SoundFonts;
import lydown.playback.sound.SoundSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AudioFileTest {
  private static final int RATE = 44_100;
  private static final String MELODY = "- midi_tempo: 4=60\n- part: flute\n4a'ce";

  @TempDir Path folder;

  private static byte[] render(Book book, AudioFile.Format format, String forward)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new AudioFile(format, SoundSettings.DEFAULTS).write(book, forward, out, done -> {});
    return out.toByteArray();
  }

  private static ShortBuffer samples(byte[] wav) throws Exception {
    byte[] frames = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav)).readAllBytes();
    return ByteBuffer.wrap(frames).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
  }

  /** How strongly the key's frequency sounds in the quarter of a second from that time. */
  private static double strength(ShortBuffer stereo, double seconds, int key) {
    double step = 2 * Math.PI * 440 * Math.pow(2, (key - 69) / 12.0) / RATE;
    int first = (int) (seconds * RATE);
    double real = 0;
    double imaginary = 0;
    for (int frame = first; frame < first + RATE / 4; frame++) {
      double sample = stereo.get(2 * frame) + stereo.get(2 * frame + 1);
      real += sample * Math.cos(step * frame);
      imaginary += sample * Math.sin(step * frame);
    }
    return Math.hypot(real, imaginary);
  }

  private static int loudestKey(ShortBuffer stereo, double seconds) {
    return IntStream.range(55, 81)
        .boxed()
        .max(Comparator.comparing(key -> strength(stereo, seconds, key)))
        .orElseThrow();
  }

  @Test
  void aWavHasEachPitchAtItsTime() throws Exception {
    ShortBuffer stereo = samples(render(Source.score(MELODY), AudioFile.Format.WAV, null));
    assertThat(stereo.limit()).isEqualTo((int) (2 * 4.5 * RATE));
    assertThat(IntStream.range(0, 3).map(second -> loudestKey(stereo, second + 0.4)))
        .containsExactly(69, 72, 76);
  }

  @Test
  void anMp3DecodesToTheSamePitches() throws Exception {
    Path mp3 =
        Files.write(
            folder.resolve("a.mp3"), render(Source.score(MELODY), AudioFile.Format.MP3, null));
    Path wav = folder.resolve("a.wav");
    new de.sciss.jump3r.Main()
        .run(new String[] {"--silent", "--decode", mp3.toString(), wav.toString()});
    ShortBuffer stereo = samples(Files.readAllBytes(wav));
    assertThat(IntStream.range(0, 3).map(second -> loudestKey(stereo, second + 0.4)))
        .containsExactly(69, 72, 76);
  }

  @Test
  void aPracticeTrackBringsItsVoiceForward() throws Exception {
    Book book = Source.score("- part: soprano\n2d''\n- part: alto\n2f'\n- part: continuo\n2r");

    ShortBuffer soprano = samples(render(book, AudioFile.Format.WAV, "soprano"));
    ShortBuffer alto = samples(render(book, AudioFile.Format.WAV, "alto"));
    assertThat(strength(soprano, 0.2, 74)).isGreaterThan(2 * strength(soprano, 0.2, 65));
    assertThat(strength(alto, 0.2, 65)).isGreaterThan(2 * strength(alto, 0.2, 74));
  }

  @Test
  void interruptingCancels() {
    AudioFile file = new AudioFile(AudioFile.Format.WAV, SoundSettings.DEFAULTS);
    OutputStream nowhere = OutputStream.nullOutputStream();
    assertThatThrownBy(
            () ->
                file.write(
                    Source.score(MELODY),
                    null,
                    nowhere,
                    done -> Thread.currentThread().interrupt()))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aBadSoundFontIsNamed() throws Exception {
    Path bad = Files.writeString(folder.resolve("strings.sf2"), "RIFF and no more");
    assertThatThrownBy(() -> SoundFonts.check(bad))
        .hasMessageContaining("strings.sf2 cannot be read");
    assertThatThrownBy(() -> SoundFonts.check(folder.resolve("gone.sf2")))
        .hasMessageContaining("is missing");
  }

  @Test
  void settingsAreKeptAndDamageGivesTheDefaults() throws Exception {
    UserFolders folders = UserFolders.under(folder.resolve("home"));
    SoundSettings chosen = new SoundSettings(folder.resolve("Flügel.sf2"), "USB: Ω", true);
    chosen.save(folders);
    assertThat(SoundSettings.read(folders)).isEqualTo(chosen);
    Files.writeString(folders.config().resolve("sound.properties"), "version=2\ndevice=USB");
    assertThat(SoundSettings.read(folders)).isEqualTo(SoundSettings.DEFAULTS);
    Files.writeString(folders.config().resolve("sound.properties"), "device=\\uZZ");
    assertThat(SoundSettings.read(folders)).isEqualTo(SoundSettings.DEFAULTS);
  }
}
