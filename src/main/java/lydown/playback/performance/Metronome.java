package lydown.playback.performance;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Bar;
import lydown.music.time.Fraction;
import lydown.playback.route.Ticks;
import lydown.playback.tempo.TempoCurve;

/** A wood block on each beat, and a higher one on the first of a bar. */
final class Metronome {
  private static final int HIGH_BLOCK = 76;
  private static final int LOW_BLOCK = 77;

  private Metronome() {}

  static List<Tone> clicks(PlayedBar played) {
    Bar bar = played.bar();
    List<Tone> clicks = new ArrayList<>();
    if (!bar.metre().isMetered()) {
      return clicks;
    }
    long beat = Math.max(1, Ticks.of(TempoCurve.beatOf(bar.metre())));
    Fraction missing =
        bar.beatAt(bar.start()).minus(Fraction.ONE).dividedBy(Fraction.of(bar.metre().unit()));
    long first = played.barStart() - Ticks.of(missing);
    for (long tick = first; tick < played.end(); tick += beat) {
      if (tick >= played.start()) {
        int key = tick == first ? HIGH_BLOCK : LOW_BLOCK;
        int velocity = tick == first ? 120 : 95;
        clicks.add(new Tone("", tick, tick + (beat + 1) / 2, key, velocity, 0, Channels.DRUMS));
      }
    }
    return clicks;
  }
}
