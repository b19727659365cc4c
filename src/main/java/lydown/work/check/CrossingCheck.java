package lydown.work.check;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.resolve.ResolvedPart;

/**
 * A stretch in which a note crosses every barline. LilyPond ends no line inside a note, so such
 * music runs off the page. A wrong pickup does this to all parts alike, so they still agree.
 */
public final class CrossingCheck {
  /** A syncopation in good music seldom lasts this long. */
  private static final int BARLINES_IN_A_ROW = 6;

  private CrossingCheck() {}

  /** Of parts that agree in their metres. */
  public static Optional<Diagnostic> of(List<ResolvedPart> parts, ResolvedPart global) {
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Bars bars = AgreementCheck.barsOf(parts.get(0), global);
    NavigableMap<Integer, Span> crossed = new TreeMap<>();
    parts.stream()
        .flatMap(part -> part.staves().stream())
        .flatMap(Staff::playedVoices)
        .forEach(voice -> findCrossings(voice, bars.all(), crossed));
    for (Map.Entry<Integer, Span> first : crossed.entrySet()) {
      int end = first.getKey();
      while (crossed.containsKey(end)) {
        end++;
      }
      if (end - first.getKey() >= BARLINES_IN_A_ROW) {
        return Optional.of(
            Diagnostic.warning(
                first.getValue(),
                "notes cross every barline from here to bar "
                    + bars.all().get(end).number()
                    + ", so no line can end there; check the pickup and the durations, or write ties"));
      }
    }
    return Optional.empty();
  }

  /** Keeps, by a bar's index, the first note that crosses the barline after it. */
  private static void findCrossings(Voice voice, List<Bar> bars, Map<Integer, Span> crossed) {
    int next = 1;
    for (Note note : voice.notes().toList()) {
      while (next < bars.size() && bars.get(next).start().isBefore(note.end())) {
        if (bars.get(next).start().isAfter(note.start())) {
          crossed.putIfAbsent(next - 1, note.span());
        }
        next++;
      }
    }
  }
}
