package lydown.playback.performance;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;

/** How loud one part's notes are. A dynamic holds for all of the part's voices and staves. */
public final class Dynamics {
  public static final int UNMARKED = 84;
  private static final int ACCENT = 20;

  private final NavigableMap<Fraction, Integer> levels = new TreeMap<>();

  Dynamics(Part part) {
    levels.put(Fraction.ZERO, UNMARKED);
    part.playedVoices()
        .flatMap(voice -> voice.events().stream())
        .forEach(
            event -> {
              for (Mark mark : event.marks()) {
                if (mark instanceof Dynamic sign && sign.kind().velocity() > 0) {
                  levels.put(event.start(), sign.kind().velocity());
                }
              }
            });
  }

  int velocityOf(Note note) {
    int level = Objects.requireNonNull(levels.floorEntry(note.start())).getValue();
    for (Mark mark : note.marks()) {
      if (mark instanceof Dynamic sign && sign.kind().attack() > 0) {
        return Math.min(127, level + sign.kind().attack());
      }
      if (mark instanceof Articulation sign && sign.kind().accented()) {
        return Math.min(127, level + ACCENT);
      }
    }
    return level;
  }
}
