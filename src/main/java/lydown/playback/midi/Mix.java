package lydown.playback.midi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.playback.performance.Channels;
import lydown.playback.performance.Performer;
import lydown.playback.performance.Tone;
import org.jspecify.annotations.Nullable;

/**
 * The mixer's state, by part name. Volume scales each note's velocity, so that it also works for
 * parts that share a channel.
 */
public record Mix(Map<String, Strip> strips) {
  public static final Mix AS_WRITTEN = new Mix(Map.of());

  /**
   * One part's controls.
   *
   * @param volume 1 is as written
   * @param program a General MIDI sound in place of the part's own
   */
  public record Strip(boolean muted, boolean solo, double volume, @Nullable Integer program) {
    public static final Strip AS_WRITTEN = new Strip(false, false, 1, null);
  }

  /** For learning a part: it stands out, on a piano's clear attack, and the others go back. */
  public static Mix bringingForward(String part, List<Performer> performers) {
    Map<String, Strip> strips = new HashMap<>();
    performers.forEach(other -> strips.put(other.name(), new Strip(false, false, 0.55, null)));
    strips.put(part, new Strip(false, false, 1.35, 0));
    return new Mix(Map.copyOf(strips));
  }

  /** Zero if the tone is not to be heard. */
  public int velocityOf(Tone tone) {
    Strip strip = stripOf(tone);
    boolean outshone = !strip.solo && strips.values().stream().anyMatch(Strip::solo);
    return strip.muted || outshone
        ? 0
        : (int) Math.min(127, Math.round(tone.velocity() * strip.volume));
  }

  public int programOf(Tone tone) {
    Integer chosen = stripOf(tone).program;
    return chosen != null && tone.channel() != Channels.DRUMS ? chosen : tone.program();
  }

  private Strip stripOf(Tone tone) {
    return strips.getOrDefault(tone.part(), Strip.AS_WRITTEN);
  }
}
