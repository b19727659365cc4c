package lydown.playback.performance;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;

/** How loud one part's notes are. A dynamic holds for all of the part's voices and staves. */
public final class Dynamics {
  public static final int UNMARKED = 84;
  private static final int ACCENT = 20;

  /** How far a swell goes when no dynamic says where to: a little more than one degree. */
  private static final int SWELL = 16;

  private static final int SOFTEST = 16;
  private static final int LOUDEST = 127;

  /** From its time on the level moves evenly to another, and then stays there. */
  private record Level(int from, int to, Fraction until) {}

  private final NavigableMap<Fraction, Level> levels = new TreeMap<>();

  Dynamics(Part part) {
    List<Voice> voices =
        part.staves().stream()
            .flatMap(staff -> staff.voices().stream())
            .filter(voice -> voice.role() != Voice.Role.CUE)
            .toList();
    NavigableMap<Fraction, Integer> marked = new TreeMap<>();
    for (Voice voice : voices) {
      for (TimedMark mark : TimedMark.in(voice.events())) {
        if (mark.mark() instanceof Dynamic dynamic && dynamic.kind().velocity() > 0) {
          marked.put(mark.time(), dynamic.kind().velocity());
        }
      }
    }
    levels.put(Fraction.ZERO, new Level(UNMARKED, UNMARKED, Fraction.ZERO));
    marked.forEach((time, level) -> levels.put(time, new Level(level, level, time)));
    voices.stream()
        .flatMap(voice -> DrawnLine.in(voice.events()).stream())
        .filter(line -> line.kind() == LineKind.SWELL)
        .sorted(Comparator.comparing(DrawnLine::from))
        .forEach(line -> swell(line, line.to(part.end()), marked));
  }

  int velocityOf(Note note) {
    int attack = 0;
    for (Mark mark : note.marks()) {
      if (mark instanceof Dynamic dynamic) {
        attack = Math.max(attack, dynamic.kind().attack());
      } else if (mark instanceof Articulation sign && sign.kind().accented()) {
        attack = Math.max(attack, ACCENT);
      }
    }
    return Math.min(LOUDEST, levelAt(note.start()) + attack);
  }

  int levelAt(Fraction time) {
    Map.Entry<Fraction, Level> entry = Objects.requireNonNull(levels.floorEntry(time));
    Level level = entry.getValue();
    if (!time.isBefore(level.until())) {
      return level.to();
    }
    double share =
        time.minus(entry.getKey()).dividedBy(level.until().minus(entry.getKey())).toDouble();
    return (int) Math.round(level.from() + share * (level.to() - level.from()));
  }

  /** It leads to the dynamic at its end or just after, unless that one is a sudden change back. */
  private void swell(DrawnLine line, Fraction end, NavigableMap<Fraction, Integer> marked) {
    int from = levelAt(line.from());
    int direction = line.start().trend() == LineStart.Trend.LOUDER ? 1 : -1;
    Map.Entry<Fraction, Integer> next = marked.higherEntry(line.from());
    boolean aimed =
        next != null
            && !next.getKey().isAfter(end.plus(Fraction.of(1, 4)))
            && direction * (next.getValue() - from) > 0;
    int to =
        aimed && next != null
            ? next.getValue()
            : Math.max(SOFTEST, Math.min(LOUDEST, from + direction * SWELL));
    levels.put(line.from(), new Level(from, to, next == null ? end : end.min(next.getKey())));
  }
}
