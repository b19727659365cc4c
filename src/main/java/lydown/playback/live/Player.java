package lydown.playback.live;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.Receiver;
import lydown.music.Instrument;
import lydown.music.Note;
import lydown.music.Part;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Channels;
import lydown.playback.performance.Performance;
import lydown.playback.performance.TickRange;
import lydown.playback.performance.Tone;
import lydown.playback.reading.Dynamics;
import lydown.playback.reading.SoundingKeys;
import org.jspecify.annotations.Nullable;

/** Plays a performance into a MIDI receiver in real time. Any thread may call it; none waits. */
public final class Player implements AutoCloseable {
  private static final long PULSE_MILLIS = 2;
  private static final long AUDITION_MILLIS = 450;

  /** After a stall, or the computer's sleep, the music goes on instead of catching up. */
  private static final double LONGEST_STEP_MICROS = 200_000;

  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(Player::thread);
  private final Keyboard keyboard = new Keyboard();
  private final Playhead playhead = new Playhead(keyboard);
  private @Nullable Future<?> pending;
  private double speed = 1;
  private long lastPulse;

  /** Null disconnects. Either way, the last receiver is left silent, and open. */
  public synchronized void connect(@Nullable Receiver receiver) {
    keyboard.connect(receiver);
  }

  /** It turns false when the receiver's device goes away. */
  public synchronized boolean isConnected() {
    return keyboard.isConnected();
  }

  /** Changes the music, even while it plays, and keeps the bar and beat. */
  public synchronized void load(Performance performance, @Nullable TickRange loop) {
    playhead.load(performance);
    playhead.loop(loop);
  }

  public synchronized void play() {
    pause();
    playhead.start();
    lastPulse = System.nanoTime();
    pending = clock.scheduleWithFixedDelay(this::pulse, 0, PULSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  public synchronized void pause() {
    if (pending != null) {
      pending.cancel(false);
    }
    playhead.halt();
  }

  public synchronized boolean isPlaying() {
    return playhead.isMoving();
  }

  public synchronized long position() {
    return playhead.tick();
  }

  public synchronized void seek(long tick) {
    playhead.seek(tick);
  }

  /** 1 is as written. */
  public synchronized void speed(double factor) {
    speed = factor;
  }

  public synchronized void loop(@Nullable TickRange passage) {
    playhead.loop(passage);
  }

  public synchronized void metronome(boolean on) {
    playhead.click(on);
  }

  public synchronized void mix(Mix mix) {
    playhead.mix(mix);
  }

  /** Sounds one note or chord for a moment, unless music is playing. */
  public void audition(Note note, Part part) {
    Instrument instrument = part.instrument();
    audition(
        new SoundingKeys(part).of(note),
        instrument.program(),
        instrument.kit() == null ? 0 : Channels.DRUMS);
  }

  /** The same for MIDI keys. */
  public void audition(List<Integer> keys, int program) {
    audition(keys, program, 0);
  }

  private synchronized void audition(List<Integer> keys, int program, int channel) {
    if (isPlaying()) {
      return;
    }
    pause();
    keyboard.restore(List.of());
    keyboard.seat(1);
    for (int key : keys) {
      if (key >= 0 && key < Channels.KEYS) {
        Tone tone = new Tone("", 0, 1, key, Dynamics.UNMARKED, program, channel);
        keyboard.press(tone, Mix.AS_WRITTEN);
      }
    }
    pending = clock.schedule(this::endAudition, AUDITION_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized void close() {
    pause();
    clock.shutdownNow();
  }

  private synchronized void endAudition() {
    if (!isPlaying()) {
      playhead.halt();
    }
  }

  private synchronized void pulse() {
    if (!isPlaying()) {
      return;
    }
    long now = System.nanoTime();
    playhead.advance(speed * Math.min(LONGEST_STEP_MICROS, (now - lastPulse) / 1e3));
    lastPulse = now;
    if (!isPlaying() || !isConnected()) {
      pause();
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "lydown-player");
    thread.setDaemon(true);
    return thread;
  }
}
