package lydown.music.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lydown.music.Event;
import lydown.music.Part;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A slur, hairpin, pedal or other line from its start to its end.
 *
 * @param first the note or rest that has its start
 * @param end an end, the next start of its kind, or for a swell a dynamic; null if it never ends
 */
public record DrawnLine(LineStart start, Fraction from, Event first, @Nullable TimedMark end) {
  /** The lines of one voice's events, by their starts. */
  public static List<DrawnLine> in(List<Event> events) {
    return between(TimedMark.in(events));
  }

  /** A part's pedals, by their starts: any of its voices may press or release one. */
  public static List<DrawnLine> pedalsOf(Part part) {
    List<TimedMark> marks =
        part.ownVoices()
            .flatMap(voice -> TimedMark.in(voice.events()).stream())
            .filter(mark -> LineKind.of(mark.mark()).filter(LineKind::isPedal).isPresent())
            .sorted(
                Comparator.comparing(TimedMark::time)
                    .thenComparing(mark -> mark.mark() instanceof LineStart))
            .toList();
    return between(marks).stream().filter(line -> line.to(part.end()).isAfter(line.from)).toList();
  }

  private static List<DrawnLine> between(List<TimedMark> marks) {
    List<DrawnLine> lines = new ArrayList<>();
    Map<LineKind, Integer> open = new EnumMap<>(LineKind.class);
    for (int from = 0, to = 0; from < marks.size(); from = to) {
      while (to < marks.size() && together(marks.get(from), marks.get(to))) {
        to++;
      }
      List<TimedMark> here = new ArrayList<>(marks.subList(from, to));
      here.sort(Comparator.comparing(mark -> mark.mark() instanceof LineStart));
      for (TimedMark mark : here) {
        open.entrySet()
            .removeIf(
                line -> {
                  boolean ends = line.getKey().isEndedBy(mark.mark());
                  if (ends) {
                    lines.set(line.getValue(), lines.get(line.getValue()).endingAt(mark));
                  }
                  return ends;
                });
        if (mark.mark() instanceof LineStart start) {
          open.put(start.kind(), lines.size());
          lines.add(new DrawnLine(start, mark.time(), mark.event(), null));
        }
      }
    }
    return lines;
  }

  public LineKind kind() {
    return start.kind();
  }

  /** When it ends, or the given time if it never does. */
  public Fraction to(Fraction otherwise) {
    return end == null ? otherwise : end.time();
  }

  private DrawnLine endingAt(TimedMark mark) {
    return new DrawnLine(start, from, first, mark);
  }

  /** A grace and its note have one time, but come one after the other. */
  private static boolean together(TimedMark one, TimedMark other) {
    return one.time().equals(other.time()) && one.event().equals(other.event());
  }
}
