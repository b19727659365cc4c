package lydown.work.cue;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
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
  // In steps from the middle line: two ledger lines, and three above the treble clef.
  private static final int HIGHEST = 9;
  private static final int HIGHEST_IN_TREBLE = 11;
  private static final int LOWEST = -8;
  private static final Clef TENOR = Clef.named("tenor").orElseThrow();
  private static final Map<String, List<Clef>> FURTHER_CLEFS =
      Map.of(
          "viola", List.of(Clef.TREBLE),
          "viola-d-amore", List.of(Clef.TREBLE),
          "gamba", List.of(Clef.TREBLE, Clef.BASS),
          "viola-da-gamba", List.of(Clef.TREBLE),
          "violoncello", List.of(Clef.TREBLE),
          "continuo", List.of(Clef.TREBLE),
          "fagotto", List.of(TENOR),
          "trombone", List.of(TENOR));

  /** In the reader's clef and key if they fit, else in another clef of theirs, or octave. */
  static CuePitch of(Part source, List<Note> notes, Part reader, Fraction time) {
    Interval written = reader.transpositions().floorEntry(time).getValue().ofStaff().reversed();
    Clef own = clefOf(reader, time);
    IntSummaryStatistics steps =
        notes.stream()
            .flatMap(note -> note.pitches().stream())
            .mapToInt(pitch -> pitch.staffPosition() + written.steps())
            .summaryStatistics();
    List<Clef> clefs = new ArrayList<>(List.of(own));
    clefs.addAll(
        reader.staves().size() > 1
            ? List.of(Clef.TREBLE, Clef.BASS)
            : FURTHER_CLEFS.getOrDefault(reader.instrument().name(), List.of()));
    // In the treble clef a tenor always looks as in the score, however high he sings.
    boolean tenor =
        clefs.equals(List.of(Clef.TREBLE)) && clefOf(source, time).name().equals("treble_8");
    double above = steps.getAverage() - own.middleLine().staffPosition();
    int centring = (int) Math.round(above / 7);
    for (int octaves = tenor ? -1 : 0; ; octaves += Integer.signum(centring - octaves)) {
      for (Clef clef : clefs) {
        int middle = clef.middleLine().staffPosition() + 7 * octaves;
        int highest = clef.equals(Clef.TREBLE) ? HIGHEST_IN_TREBLE : HIGHEST;
        boolean fits = steps.getMax() - middle <= highest && steps.getMin() - middle >= LOWEST;
        if (fits || (octaves == centring && clef.equals(own))) {
          return new CuePitch(
              written.plus(Interval.octaves(-octaves)),
              octaves,
              clef.equals(own) ? null : clef,
              steps.getAverage() >= middle);
        }
      }
    }
  }

  private static Clef clefOf(Part part, Fraction time) {
    return part.staves().get(0).inForce(Clef.class, time).orElse(Clef.TREBLE);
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
