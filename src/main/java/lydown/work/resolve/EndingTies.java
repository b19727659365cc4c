package lydown.work.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;

/** A tie that leads into a first ending leads into the later ones too. */
public final class EndingTies {
  private EndingTies() {}

  /** Takes the start of each ending, and whether it is a first one. */
  public static Voice carried(Voice voice, NavigableMap<Fraction, Boolean> endings) {
    if (endings.isEmpty()) {
      return voice;
    }
    Map<Fraction, List<Pitch>> tiedInto = new HashMap<>();
    voice
        .notes()
        .filter(note -> note.isTied() && !note.isGrace())
        .forEach(note -> tiedInto.put(note.end(), note.tiedPitches()));
    Map<Fraction, List<Pitch>> heldOver = new HashMap<>();
    List<Pitch> carried = List.of();
    for (Map.Entry<Fraction, Boolean> ending : endings.entrySet()) {
      if (ending.getValue()) {
        carried = tiedInto.getOrDefault(ending.getKey(), List.of());
      } else if (!tiedInto.containsKey(ending.getKey())) {
        heldOver.put(ending.getKey(), carried);
      }
    }
    return voice.withEvents(
        voice.events().stream()
            .map(event -> held(event, heldOver.getOrDefault(event.start(), List.of())))
            .toList());
  }

  private static Event held(Event event, List<Pitch> pitches) {
    return !pitches.isEmpty() && event instanceof Note note && !note.isGrace()
        ? note.withHeads(head -> head.withTies(head.tied(), pitches.contains(head.pitch())))
        : event;
  }
}
