package lydown.importing.voices;

import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import lydown.importing.source.Placed;
import lydown.importing.source.SourceBar;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** Where a staff's octave lines start and stop. One that stayed open would move all later notes. */
final class OctaveLines {
  private static final Sign.Ottava NONE = new Sign.Ottava(0);

  private record Start(Sign.Ottava sign, int bar) {}

  private OctaveLines() {}

  static NavigableMap<Fraction, Sign.Ottava> of(
      List<SourceBar> bars, BarTimes times, int staff, Collection<DraftVoice> voices) {
    NavigableMap<Fraction, Start> starts = new TreeMap<>();
    NavigableSet<Fraction> stops = new TreeSet<>();
    for (int bar = 0; bar < times.count(); bar++) {
      for (Placed<Sign.Ottava> placed : bars.get(bar).signs(Sign.Ottava.class)) {
        Fraction time = times.start(bar).plus(placed.at());
        if (placed.staff() == staff && !placed.what().equals(NONE)) {
          starts.put(time, new Start(placed.what(), bar));
        } else if (placed.staff() == staff) {
          // An end that is drawn to the right of a note takes that note in.
          stops.add(placed.shift().isAfter(Fraction.ZERO) ? noteEnd(time, voices) : time);
        }
      }
    }
    NavigableMap<Fraction, Sign.Ottava> signs = new TreeMap<>();
    starts.forEach(
        (from, start) -> {
          Fraction next = starts.higherKey(from);
          boolean followsOne = signs.containsKey(from);
          Fraction to =
              stops.contains(from) && !followsOne ? noteEnd(from, voices) : stops.higher(from);
          if (to == null && next == null) {
            bars.get(start.bar).site.lose(TimedMarks.NEVER_ENDS);
            to = times.start(start.bar + 1);
          }
          signs.put(from, start.sign);
          signs.put(
              Stream.of(to, next).filter(Objects::nonNull).reduce(times.end(), Fraction::min),
              NONE);
        });
    return signs.headMap(times.end(), false);
  }

  private static Fraction noteEnd(Fraction time, Collection<DraftVoice> voices) {
    return voices.stream()
        .flatMap(voice -> voice.at(time).stream())
        .map(note -> note.end)
        .filter(time::isBefore)
        .reduce(Fraction::min)
        .orElse(time);
  }
}
