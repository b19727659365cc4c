package lydown.playback.reading;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Collectors;
import lydown.music.Bars;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** The notes next to a staff's own: those of the key, or of an accidental earlier in the bar. */
final class Neighbours {
  private final Staff staff;
  private final Bars bars;
  private final NavigableMap<Fraction, Key> keys;
  private @Nullable Map<Integer, List<Note>> byBar;

  Neighbours(Staff staff, Bars bars) {
    this.staff = staff;
    this.bars = bars;
    keys = staff.signs(Key.class);
    keys.putIfAbsent(Fraction.ZERO, Key.C_MAJOR);
  }

  /** From the note's top pitch. No step is other than a tone or a semitone. */
  int semitonesTo(Note note, int steps) {
    Pitch top = Collections.max(note.pitches(), Comparator.comparingInt(Pitch::midi));
    int position = top.staffPosition() + steps;
    int alteration =
        Objects.requireNonNull(keys.floorEntry(note.start()))
            .getValue()
            .alterationOf(Math.floorMod(position, 7));
    for (Note earlier : notesOfBar(note.start())) {
      for (Pitch pitch : earlier.pitches()) {
        if (pitch.staffPosition() == position && !earlier.start().isAfter(note.start())) {
          alteration = pitch.alteration();
        }
      }
    }
    int way = Integer.signum(steps);
    int distance = way * (Pitch.atPosition(position, alteration).midi() - top.midi());
    return way * Math.max(Math.abs(steps), Math.min(2 * Math.abs(steps), distance));
  }

  private List<Note> notesOfBar(Fraction time) {
    if (byBar == null) {
      byBar =
          staff
              .playedVoices()
              .flatMap(Voice::notes)
              .sorted(Comparator.comparing(Note::start))
              .collect(Collectors.groupingBy(note -> bars.indexAt(note.start())));
    }
    return byBar.getOrDefault(bars.indexAt(time), List.of());
  }
}
