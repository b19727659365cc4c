package lydown.playback.sound;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import lydown.playback.PlaybackException;
import lydown.playback.midi.MidiFile;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Performance;
import lydown.playback.performance.TempoMap;

/** The samples of a performance, which the JDK's synthesizer computes as they are read. */
final class Rendering extends InputStream {
  static final AudioFormat FORMAT = new AudioFormat(44_100, 16, 2, true, false);
  private static final double RING_OUT_MICROS = 1.5e6;
  private static final double LOOK_AHEAD_MICROS = 0.1e6;
  private static final int MOST_BYTES_AT_ONCE = 1 << 16;

  private final Synthesizer synthesizer;
  private final InputStream samples;
  private final Receiver receiver;
  private final TempoMap tempo;
  private final List<MidiEvent> events;
  private final DoubleConsumer progress;
  private final long length;
  private long done;
  private int sent;

  Rendering(Performance performance, Mix mix, Optional<Soundbank> sounds, DoubleConsumer progress)
      throws PlaybackException {
    this.progress = progress;
    tempo = performance.tempo();
    events =
        MidiFile.parts(performance, mix).stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingLong(MidiEvent::getTick))
            .toList();
    double seconds = (tempo.microsAt(performance.length()) + RING_OUT_MICROS) / 1e6;
    length = Math.round(seconds * FORMAT.getFrameRate()) * FORMAT.getFrameSize();
    try {
      synthesizer = MidiSystem.getSynthesizer();
      samples = Gervill.openStream(synthesizer, FORMAT, sounds);
      receiver = synthesizer.getReceiver();
    } catch (MidiUnavailableException e) {
      throw new PlaybackException("The synthesizer could not be started.", e);
    }
  }

  /** In bytes. */
  long length() {
    return length;
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("samples are read in whole frames");
  }

  @Override
  public int read(byte[] buffer, int offset, int wanted) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("cancelled");
    }
    if (done == length) {
      return -1;
    }
    int count = (int) Math.min(Math.min(wanted, MOST_BYTES_AT_ONCE), length - done);
    sendUpTo(1e6 * (done + count) / FORMAT.getFrameSize() / FORMAT.getFrameRate());
    int read = samples.read(buffer, offset, count);
    long percent = 100 * done / length;
    done += read;
    if (100 * done / length != percent) {
      progress.accept((double) done / length);
    }
    return read;
  }

  private void sendUpTo(double micros) {
    for (; sent < events.size(); sent++) {
      double time = tempo.microsAt(events.get(sent).getTick());
      if (time > micros + LOOK_AHEAD_MICROS) {
        return;
      }
      receiver.send(events.get(sent).getMessage(), Math.round(time));
    }
  }

  @Override
  public void close() {
    synthesizer.close();
  }
}
