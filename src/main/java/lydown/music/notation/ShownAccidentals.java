package lydown.music.notation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import lydown.music.Bars;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;

/** Which notes of a staff have an accidental drawn. Some programs draw only what they are told. */
public final class ShownAccidentals {
  private record Occurrence(Fraction time, Pitch pitch) {}

  private final Set<Occurrence> needed = new HashSet<>();

  public ShownAccidentals(Staff staff, Bars bars, Function<Fraction, Key> keyAt) {
    Map<Integer, Integer> inBar = new HashMap<>();
    int bar = -1;
    for (Note note :
        staff
            .playedVoices()
            .flatMap(Voice::notes)
            .sorted(Comparator.comparing(Note::start))
            .toList()) {
      if (bars.indexAt(note.start()) != bar) {
        bar = bars.indexAt(note.start());
        inBar.clear();
      }
      for (Pitch pitch : note.pitches()) {
        int ofKey = keyAt.apply(note.start()).alterationOf(pitch.step());
        if (pitch.alteration() != inBar.getOrDefault(pitch.staffPosition(), ofKey)) {
          needed.add(new Occurrence(note.start(), pitch));
          inBar.put(pitch.staffPosition(), pitch.alteration());
        }
      }
    }
  }

  public boolean shows(Note note, Note.Head head) {
    return head.accidental() != Note.Accidental.AS_NEEDED
        || needed.contains(new Occurrence(note.start(), head.pitch()));
  }
}
