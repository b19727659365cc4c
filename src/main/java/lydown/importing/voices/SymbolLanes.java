package lydown.importing.voices;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lydown.importing.source.Placed;
import lydown.importing.source.SourceBar;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Harmony;
import lydown.music.lane.Lane;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** The chord symbols and bass figures of one staff. */
final class SymbolLanes {
  private SymbolLanes() {}

  static List<Lane> of(DraftPart part, int staff, int staves) {
    NavigableMap<Fraction, ChordSymbols.Symbol> symbols = new TreeMap<>();
    NavigableMap<Fraction, FigureGroup> groups = new TreeMap<>();
    for (int index = 0; index < part.times.count(); index++) {
      SourceBar bar = part.source.get(index);
      Fraction start = part.times.start(index);
      Fraction end = part.times.start(index + 1);
      for (Placed<Harmony> harmony : bar.harmonies) {
        if (Math.min(harmony.staff(), staves - 1) == staff) {
          Fraction time = timeOf(harmony, start, end, part.main(staff), symbols);
          if (!time.isBefore(part.times.end())
              || symbols.putIfAbsent(
                      time, new ChordSymbols.Symbol(time, harmony.what(), Span.NOWHERE))
                  != null) {
            bar.site.lose("left out: chord symbols with no moment of their own");
          }
        }
      }
      for (Placed<FigureGroup> figures : bar.figures) {
        Fraction time = start.plus(figures.at());
        if (figures.staff() == staff && !figures.what().figures().isEmpty() && time.isBefore(end)) {
          Fraction noteEnd = part.main(staff).at(time).map(note -> note.end).orElse(end);
          Fraction stated = figures.what().length();
          groups.put(
              time,
              new FigureGroup(
                  time,
                  stated.isZero() ? noteEnd.minus(time) : stated.min(noteEnd.minus(time)),
                  figures.what().figures(),
                  Span.NOWHERE));
        }
      }
    }
    return List.of(
        new ChordSymbols(List.copyOf(symbols.values())), new FiguredBass(withoutOverlaps(groups)));
  }

  /** Several symbols before one note, with nothing to tell their times, share the note. */
  private static Fraction timeOf(
      Placed<Harmony> harmony,
      Fraction start,
      Fraction end,
      DraftVoice voice,
      Map<Fraction, ?> taken) {
    Fraction stated = start.plus(harmony.at());
    Fraction shift = Fraction.of(Math.round(harmony.shift().toDouble() * 8), 8);
    Fraction time = stated.plus(shift).isWithin(start, end) ? stated.plus(shift) : stated;
    Fraction noteEnd = voice.at(time).map(note -> note.end).orElse(end);
    for (int tries = 0; tries < 3 && taken.containsKey(time); tries++) {
      time = time.plus(noteEnd).times(Fraction.of(1, 2));
    }
    return time;
  }

  private static List<FigureGroup> withoutOverlaps(NavigableMap<Fraction, FigureGroup> groups) {
    List<FigureGroup> all = new ArrayList<>();
    groups.forEach(
        (time, group) -> {
          Fraction next = groups.higherKey(time);
          all.add(
              next == null || !next.isBefore(group.end())
                  ? group
                  : new FigureGroup(time, next.minus(time), group.figures(), Span.NOWHERE));
        });
    return List.copyOf(all);
  }
}
