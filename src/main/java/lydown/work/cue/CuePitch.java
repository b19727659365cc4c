package lydown.work.cue;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * How sounding notes are put on a reader's staff.
 *
 * @param interval from the sound to the page
 * @param octaves they sound so much higher than the reader would play them
 * @param clef null for the staff's own
 * @param high they lie in the staff's upper half
 */
record CuePitch(Interval interval, int octaves, @Nullable Clef clef, boolean high) {
  // In steps from the middle line: four ledger lines above the staff, and two below.
  private static final int HIGHEST = 12;
  private static final int LOWEST = -8;
  private static final Set<String> READ_TREBLE_TOO =
      Set.of("viola", "viola-d-amore", "gamba", "viola-da-gamba", "violoncello", "continuo");

  /** In the reader's clef and key if they fit, else in another clef of theirs, or octave. */
  static CuePitch of(List<Note> notes, Part reader, Fraction time) {
    Interval written = reader.transpositions().floorEntry(time).getValue().ofStaff().reversed();
    Clef own = reader.staves().get(0).inForce(Clef.class, time).orElse(Clef.TREBLE);
    IntSummaryStatistics steps =
        notes.stream()
            .flatMap(note -> note.pitches().stream())
            .mapToInt(pitch -> pitch.staffPosition() + written.steps())
            .summaryStatistics();
    List<Clef> clefs = new ArrayList<>(List.of(own));
    if (reader.staves().size() > 1) {
      clefs.addAll(List.of(Clef.TREBLE, Clef.BASS));
    } else if (READ_TREBLE_TOO.contains(reader.instrument().name())) {
      clefs.add(Clef.TREBLE);
    }
    for (Clef clef : clefs) {
      int middle = clef.middleLine().staffPosition();
      if (steps.getMax() - middle <= HIGHEST && steps.getMin() - middle >= LOWEST) {
        return new CuePitch(
            written, 0, clef.equals(own) ? null : clef, steps.getAverage() >= middle);
      }
    }
    double above = steps.getAverage() - own.middleLine().staffPosition();
    int octaves = (int) Math.round((above - Math.signum(above)) / 7);
    return new CuePitch(
        written.plus(Interval.octaves(-octaves)), octaves, null, above >= 7 * octaves);
  }

  /** For the label. */
  String octaveWords() {
    if (octaves == 0) {
      return "";
    }
    int size = 7 * Math.abs(octaves) + 1;
    return " (" + size + (size == 8 ? "v" : "m") + (octaves > 0 ? "a" : "b") + ")";
  }
}
