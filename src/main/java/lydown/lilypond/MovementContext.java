package lydown.lilypond;

import java.util.Set;
import java.util.stream.Collectors;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Movement;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** What every voice of a movement is written against. */
record MovementContext(
    Bars bars, Fraction end, Set<Fraction> barEnds, Graces graces, Set<Span> highlighted) {
  static MovementContext of(Movement movement, Set<Span> highlighted) {
    Set<Fraction> barEnds =
        movement.bars().all().stream().map(Bar::end).collect(Collectors.toSet());
    // With no notes yet there is an empty staff, where LilyPond would print nothing.
    Fraction end =
        movement.end().isZero()
            ? movement.bars().first().end().max(Fraction.of(1, 4))
            : movement.end();
    return new MovementContext(movement.bars(), end, barEnds, new Graces(movement), highlighted);
  }

  boolean endsBar(Fraction time) {
    return barEnds.contains(time);
  }
}
