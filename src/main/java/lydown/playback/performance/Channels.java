package lydown.playback.performance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Deals out the fifteen melodic MIDI channels. Beyond fifteen parts some share one: each note then
 * follows its own program change, and moves to another channel if its key is taken.
 */
public final class Channels {
  public static final int COUNT = 16;
  public static final int DRUMS = 9;
  public static final int MELODIC = COUNT - 1;
  public static final int KEYS = 128;

  private Channels() {}

  /** The channel of the part with this place in the score. */
  public static int homeOf(int place) {
    int melodic = place % MELODIC;
    return melodic < DRUMS ? melodic : melodic + 1;
  }

  /** Whether the part at that place has its channel to itself. */
  static boolean isAlone(int place, int performers) {
    return place % MELODIC + MELODIC >= performers;
  }

  /** Takes tones in the order of their starts, and keeps it. */
  static List<Tone> assign(List<Tone> tones, List<Performer> performers) {
    Map<String, Integer> places = new HashMap<>();
    performers.forEach(performer -> places.put(performer.name(), places.size()));
    Tone[][] last = new Tone[COUNT][KEYS];
    List<Tone> assigned = new ArrayList<>(tones.size());
    for (Tone tone : withoutUnisons(tones)) {
      if (tone.channel() == DRUMS) {
        assigned.add(tone);
        continue;
      }
      int place = Objects.requireNonNull(places.get(tone.part()));
      int step = 0;
      while (step < MELODIC && isTaken(last[homeOf(place + step)][tone.key()], tone)) {
        step++;
      }
      int channel = homeOf(place + step);
      last[channel][tone.key()] = tone;
      assigned.add(tone.onChannel(channel));
    }
    return assigned;
  }

  /** Tracks have no order within a tick, so another part's key is taken even as it ends. */
  private static boolean isTaken(Tone last, Tone next) {
    return last != null && !last.part().equals(next.part()) && last.end() >= next.start();
  }

  /** Where two voices of a part meet on a key, the later strikes it again and the longer holds. */
  private static List<Tone> withoutUnisons(List<Tone> tones) {
    record Slot(String part, int key) {}
    Map<Slot, Integer> latest = new HashMap<>();
    List<Tone> kept = new ArrayList<>(tones.size());
    for (Tone tone : tones) {
      Integer index = latest.put(new Slot(tone.part(), tone.key()), kept.size());
      if (index != null && kept.get(index).end() > tone.start()) {
        Tone earlier = kept.set(index, kept.get(index).endingAt(tone.start()));
        kept.add(tone.endingAt(Math.max(tone.end(), earlier.end())));
      } else {
        kept.add(tone);
      }
    }
    kept.removeIf(tone -> tone.end() <= tone.start());
    return kept;
  }
}
