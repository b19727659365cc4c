package lydown.musicxml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Staff;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.Lane;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;

/** What all parts of a movement share: measures, barlines, and the unit of time. */
final class MovementPlan {
  /** Other programs keep durations in 32 bits. Beyond this, times are rounded. */
  private static final BigInteger MOST_DIVISIONS = BigInteger.valueOf(1 << 22);

  final Movement movement;
  final Barlines barlines;
  final List<Measure> measures = new ArrayList<>();

  final ScoreSigns signs;

  /** Where the last part ends. */
  final Fraction end;

  /** In a quarter note. */
  final long divisions;

  /** Movements count from 1. */
  MovementPlan(Movement movement, int number) {
    this.movement = movement;
    end = movement.end();
    barlines = new Barlines(end, movement.layout().endBarline());
    signs = new ScoreSigns(movement, number, barlines);

    NavigableSet<Fraction> cuts = new TreeSet<>(barlines.times());
    movement.bars().all().forEach(bar -> cuts.add(bar.start()));
    Fraction start = Fraction.ZERO;
    for (Fraction cut : cuts.subSet(Fraction.ZERO, false, end, true)) {
      Bar bar = movement.bars().at(start);
      measures.add(new Measure(bar, start, cut));
      start = cut;
    }
    divisions = divisionsFor(Stream.concat(cuts.stream(), timesIn(movement)));
  }

  /** Rounds each end by itself, so that errors never add up. */
  long duration(Fraction from, Fraction to) {
    return Math.round(to.toDouble() * 4 * divisions) - Math.round(from.toDouble() * 4 * divisions);
  }

  private static Stream<Fraction> timesIn(Movement movement) {
    List<Staff> staves = movement.parts().stream().flatMap(part -> part.staves().stream()).toList();
    return staves.stream().flatMap(MovementPlan::timesIn);
  }

  private static Stream<Fraction> timesIn(Staff staff) {
    return Stream.of(
            staff.voices().stream().flatMap(voice -> voice.events().stream()).map(Event::end),
            staff.voices().stream()
                .flatMap(voice -> TimedMark.in(voice.events()).stream())
                .map(TimedMark::time),
            staff.lanes().stream().flatMap(lane -> lane.entries().stream()).map(Lane.Entry::start),
            staff.figures().stream().map(FigureGroup::end))
        .flatMap(times -> times);
  }

  private static long divisionsFor(Stream<Fraction> times) {
    BigInteger divisions = BigInteger.ONE;
    for (long parts : times.mapToLong(time -> time.times(4).denominator()).distinct().toArray()) {
      BigInteger next = BigInteger.valueOf(parts);
      divisions = divisions.multiply(next).divide(divisions.gcd(next));
    }
    return divisions.min(MOST_DIVISIONS).longValue();
  }
}
