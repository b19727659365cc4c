package lydown.playback.live;

import java.util.List;
import lydown.music.time.Sorted;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Control;
import lydown.playback.performance.Performance;
import lydown.playback.performance.TickRange;
import lydown.playback.performance.Tone;
import org.jspecify.annotations.Nullable;

/**
 * Moves through a performance by the time that it is given, and sounds what it passes. The JDK's
 * sequencer would not do: it cannot mix parts that share a channel, take up notes in their middle,
 * or change its music without a gap.
 */
public final class Playhead {
  private final Keyboard keyboard;
  private Performance performance = Performance.silence();
  private Mix mix = Mix.AS_WRITTEN;
  private boolean clicking;
  private @Nullable TickRange loop;
  private boolean moving;
  private double micros;
  private int nextTone;
  private int nextControl;
  private int nextClick;

  public Playhead(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  public long tick() {
    return performance.tempo().tickAt(micros);
  }

  public boolean isMoving() {
    return moving;
  }

  /** Stays at the same bar and beat. */
  public void load(Performance other) {
    long tick = other.timeline().tickLike(performance.timeline(), tick());
    performance = other;
    loop = null;
    micros = other.tempo().microsAt(tick);
    takeUp(tick + 1);
  }

  public void mix(Mix other) {
    mix = other;
    takeUp(tick() + 1);
  }

  public void click(boolean on) {
    clicking = on;
  }

  public void loop(@Nullable TickRange passage) {
    loop = passage;
  }

  public void seek(long tick) {
    long within = Math.max(0, Math.min(tick, performance.length()));
    keyboard.silence();
    micros = performance.tempo().microsAt(within);
    takeUp(within);
  }

  public void start() {
    keyboard.seat(performance.performers().size());
    moving = true;
    seek(loop == null || loop.contains(tick()) ? tick() : loop.start());
  }

  public void halt() {
    moving = false;
    keyboard.silence();
  }

  /** At the end of the music it halts and returns to the start. */
  public void advance(double elapsedMicros) {
    long end = loop != null ? loop.end() : performance.length();
    double beyond = micros + elapsedMicros - performance.tempo().microsAt(end);
    if (beyond < 0) {
      micros += elapsedMicros;
      soundUpTo(Math.min(tick(), end - 1));
      return;
    }
    soundUpTo(end - 1);
    if (loop != null) {
      seek(loop.start());
      // Carrying the remainder over keeps the beat, unless the loop was set behind the playhead.
      micros += beyond <= elapsedMicros ? beyond : 0;
    } else {
      halt();
      micros = 0;
    }
  }

  private void soundUpTo(long tick) {
    List<Control> controls = performance.controls();
    for (;
        nextControl < controls.size() && controls.get(nextControl).tick() <= tick;
        nextControl++) {
      Control control = controls.get(nextControl);
      pressUpTo(control.controller().isPedal() ? control.tick() : control.tick() - 1);
      keyboard.move(control);
    }
    pressUpTo(tick);
  }

  private void pressUpTo(long tick) {
    List<Tone> tones = performance.tones();
    for (; nextTone < tones.size() && tones.get(nextTone).start() <= tick; nextTone++) {
      strike(tones.get(nextTone), mix);
    }
    List<Tone> clicks = performance.clicks();
    for (; nextClick < clicks.size() && clicks.get(nextClick).start() <= tick; nextClick++) {
      if (clicking) {
        strike(clicks.get(nextClick), Mix.AS_WRITTEN);
      }
    }
    keyboard.release(tone -> tone.end() <= tick);
  }

  private void strike(Tone tone, Mix through) {
    keyboard.release(held -> held.end() <= tone.start());
    keyboard.press(tone, through);
  }

  /** Sounds what began before this tick and goes on beyond it. */
  private void takeUp(long tick) {
    nextTone = Sorted.firstWhere(performance.tones(), tone -> tone.start() >= tick);
    nextClick = Sorted.firstWhere(performance.clicks(), tone -> tone.start() >= tick);
    nextControl = Sorted.firstWhere(performance.controls(), control -> control.tick() >= tick);
    if (moving) {
      keyboard.restore(performance.controls().subList(0, nextControl));
      List<Tone> begun = performance.tones().subList(0, nextTone);
      keyboard.hold(begun.stream().filter(tone -> tone.end() > tick).toList(), mix);
    }
  }
}
