package lydown.playback.sound;

import de.sciss.jump3r.lowlevel.LameEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import lydown.music.Book;
import lydown.playback.PlaybackException;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Performance;
import org.jspecify.annotations.Nullable;

/** Renders a book to a recording, with no sound device and no outside program. */
public record AudioFile(Format format, SoundSettings settings) {
  private static final int KILOBITS = 160;
  private static final long LONGEST_WAV = Integer.MAX_VALUE - 100;

  /** Both are stereo at 44.1 kHz. */
  public enum Format {
    WAV,
    MP3
  }

  /**
   * Leaves the stream open. Interrupting the thread cancels it, with an {@link
   * java.io.InterruptedIOException}.
   *
   * @param forward the part to bring forward in a practice track; null for an even balance
   * @param progress told the share that is done, up to 1
   */
  public void write(Book book, @Nullable String forward, OutputStream out, DoubleConsumer progress)
      throws IOException {
    Performance performance = Performance.of(book);
    Mix mix =
        forward == null ? Mix.AS_WRITTEN : Mix.bringingForward(forward, performance.performers());
    try (Rendering rendering =
        new Rendering(performance, mix, SoundFonts.load(settings.soundFont()), progress)) {
      switch (format) {
        case WAV -> writeWav(rendering, out);
        case MP3 -> writeMp3(rendering, out);
      }
    }
  }

  private static void writeWav(Rendering rendering, OutputStream out) throws IOException {
    if (rendering.length() > LONGEST_WAV) {
      throw new PlaybackException(
          "A WAV file holds about three hours. Export a file for each movement, or MP3.");
    }
    long frames = rendering.length() / Rendering.FORMAT.getFrameSize();
    AudioSystem.write(
        new AudioInputStream(rendering, Rendering.FORMAT, frames), AudioFileFormat.Type.WAVE, out);
  }

  private static void writeMp3(Rendering rendering, OutputStream out) throws IOException {
    LameEncoder encoder =
        new LameEncoder(
            Rendering.FORMAT,
            KILOBITS,
            LameEncoder.CHANNEL_MODE_JOINT_STEREO,
            LameEncoder.QUALITY_LOW,
            false);
    try {
      byte[] samples = new byte[encoder.getPCMBufferSize()];
      byte[] encoded = new byte[encoder.getMP3BufferSize()];
      for (int count; (count = rendering.read(samples)) > 0; ) {
        out.write(encoded, 0, encoder.encodeBuffer(samples, 0, count, encoded));
      }
      out.write(encoded, 0, encoder.encodeFinish(encoded));
    } finally {
      encoder.close();
    }
  }
}
