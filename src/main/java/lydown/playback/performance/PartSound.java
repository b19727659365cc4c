package lydown.playback.performance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.mark.LineKind;
import lydown.music.notation.DrawnLine;
import lydown.music.time.Fraction;
import lydown.music.time.Sorted;
import lydown.playback.performance.Control.Controller;
import lydown.playback.reading.Dynamics;
import lydown.playback.reading.PartMarks;
import lydown.playback.reading.VoiceReading;
import lydown.playback.route.Stretch;
import lydown.playback.route.Ticks;

/**
 * One performer's tones through all movements, and what is done to them while they sound. A
 * controller acts on a whole channel, so a part that shares its channel does without.
 */
final class PartSound {
  /** A shorter note keeps the level at which it is struck. */
  private static final long LONG_NOTE = Ticks.QUARTER;

  private record Pedal(Controller controller, long down, long up) {}

  private final String name;
  private final List<Tone> tones = new ArrayList<>();
  private final List<Pedal> pedals = new ArrayList<>();
  private final NavigableMap<Long, Integer> levels = new TreeMap<>();

  PartSound(String name) {
    this.name = name;
  }

  List<Tone> tones() {
    return tones;
  }

  void add(List<VoiceReading.Press> presses, int program, boolean unpitched) {
    for (VoiceReading.Press press : presses) {
      if (press.key() >= 0 && press.key() < Channels.KEYS && press.end() > press.start()) {
        tones.add(
            new Tone(
                name,
                press.start(),
                press.end(),
                press.key(),
                press.velocity(),
                unpitched ? 0 : program,
                unpitched ? Channels.DRUMS : 0));
      }
    }
  }

  /** Notes the part's levels and pedals in a stretch. Returns how many there are by now. */
  int follow(PartMarks marks, Stretch.Placed stretch, Fraction movementEnd) {
    marks
        .dynamics()
        .along(stretch)
        .forEach(
            (tick, level) -> {
              if (levels.isEmpty() || !levels.lastEntry().getValue().equals(level)) {
                levels.put(tick, level);
              }
            });
    for (DrawnLine line : marks.pedals()) {
      long down = stretch.tickOf(line.from());
      long up = stretch.tickOf(line.to(movementEnd));
      if (down < up && line.kind() != LineKind.UNA_CORDA) {
        pedals.add(
            new Pedal(
                line.kind() == LineKind.SUSTAIN ? Controller.SUSTAIN : Controller.SOSTENUTO,
                down,
                up));
      }
    }
    return levels.size() + pedals.size();
  }

  /** For a part with a channel of its own. It may change the tones' velocities. */
  List<Control> controlsOn(int channel) {
    List<Control> controls = new ArrayList<>();
    tones.sort(Comparator.comparingLong(Tone::start));
    int index = 0;
    while (index < tones.size()) {
      index = swells(tones.get(index)) ? swell(index, channel, controls) : index + 1;
    }
    for (Pedal pedal : pedals) {
      controls.add(new Control(name, pedal.down, channel, pedal.controller, Control.HIGHEST));
      controls.add(new Control(name, pedal.up, channel, pedal.controller, 0));
    }
    return controls;
  }

  /**
   * For a part that shares a channel: its keys stay down for as long as a pedal would hold them.
   */
  void holdByHand() {
    for (Controller kind : List.of(Controller.SOSTENUTO, Controller.SUSTAIN)) {
      NavigableMap<Long, Pedal> byStart = new TreeMap<>();
      pedals.stream()
          .filter(pedal -> pedal.controller == kind)
          .forEach(pedal -> byStart.put(pedal.down, pedal));
      tones.replaceAll(
          tone -> {
            Map.Entry<Long, Pedal> last = byStart.lowerEntry(tone.end());
            boolean caught =
                last != null && (kind == Controller.SUSTAIN || tone.start() <= last.getKey());
            return caught && last != null
                ? tone.endingAt(Math.max(tone.end(), last.getValue().up))
                : tone;
          });
    }
  }

  private boolean swells(Tone tone) {
    return tone.end() - tone.start() > LONG_NOTE
        && tone.channel() != Channels.DRUMS
        && isSustained(tone.program())
        && !levels.subMap(tone.start(), false, tone.end(), false).isEmpty();
  }

  /**
   * Expression can only take away, so the tones under a swell are struck at its loudest. Returns
   * the index of the first tone after it.
   */
  private int swell(int first, int channel, List<Control> controls) {
    long start = tones.get(first).start();
    long end = tones.get(first).end();
    int after = first;
    for (; after < tones.size() && tones.get(after).start() < end; after++) {
      end = swells(tones.get(after)) ? Math.max(end, tones.get(after).end()) : end;
    }
    NavigableMap<Long, Integer> curve = new TreeMap<>(levels.subMap(start, end));
    curve.put(start, levelAt(start));
    int peak = Collections.max(curve.values());
    curve.forEach(
        (tick, level) ->
            controls.add(
                new Control(
                    name, tick, channel, Controller.EXPRESSION, Control.HIGHEST * level / peak)));
    for (int index = Sorted.firstWhere(tones, tone -> tone.start() >= start);
        index < after;
        index++) {
      Tone tone = tones.get(index);
      tones.set(
          index,
          tone.withVelocity(
              Math.min(Dynamics.LOUDEST, tone.velocity() * peak / levelAt(tone.start()))));
    }
    if (after < tones.size() && !swells(tones.get(after))) {
      controls.add(
          new Control(
              name, tones.get(after).start(), channel, Controller.EXPRESSION, Control.HIGHEST));
    }
    return after;
  }

  private int levelAt(long tick) {
    return Objects.requireNonNull(levels.floorEntry(tick)).getValue();
  }

  /**
   * General MIDI's organs, bowed strings, voices, winds and pads; not what is struck or plucked.
   */
  private static boolean isSustained(int program) {
    return (program >= 16 && program <= 23)
        || (program >= 40 && program <= 44)
        || (program >= 48 && program <= 95 && program != 55)
        || (program >= 109 && program <= 111);
  }
}
