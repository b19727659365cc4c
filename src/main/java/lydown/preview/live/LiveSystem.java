package lydown.preview.live;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.lilypond.LilyPondWriter;
import lydown.music.Bar;
import lydown.music.Movement;
import lydown.music.time.Fraction;
import lydown.preview.EngravedSystem;

/**
 * A system on the screen: which music it holds, and from which state of the book.
 *
 * @param place the system as its page was laid out
 */
record LiveSystem(String movement, Fraction from, Fraction to, EngravedSystem place, Basis basis) {

  LiveSystem from(Basis newer) {
    return new LiveSystem(movement, from, to, place, newer);
  }

  boolean holds(MusicPlace music) {
    Fraction time = music.time();
    return movement.equals(music.movement())
        && !time.isBefore(from)
        && (time.isBefore(to) || place.endsScore());
  }

  /** Whether its place no longer suits it, so that its page has to be laid out again. */
  boolean isMisplacedIn(Basis now) {
    Movement old = basis.movement(movement).orElseThrow();
    Movement newer = newerIn(now).orElse(null);
    if (newer == null) {
      return false;
    }
    return !basis.frameOf(old).equals(now.frameOf(newer))
        || (!old.equals(newer)
            && (place.endsScore()
                ? !barsFrom(old).equals(barsFrom(newer))
                : !keepsBars(old, newer)));
  }

  /** Whether its notes have changed, for one that is not misplaced. It is slow to tell. */
  boolean isStaleIn(Basis now) {
    return newerIn(now).isPresent()
        && !basis.movement(movement).equals(now.movement(movement))
        && !textIn(basis).equals(textIn(now));
  }

  private Optional<Movement> newerIn(Basis now) {
    return now.edit() <= basis.edit() ? Optional.empty() : now.movement(movement);
  }

  /** The last system of a movement goes on to its end, wherever that is now. */
  Fraction end(Movement now) {
    return place.endsScore() ? now.end() : to.min(now.end());
  }

  private List<Fraction> barsFrom(Movement whole) {
    return whole.bars().all().stream().map(Bar::start).filter(it -> !it.isBefore(from)).toList();
  }

  private boolean keepsBars(Movement old, Movement newer) {
    return to.isBefore(newer.end())
        && Stream.of(from, to)
            .allMatch(time -> old.bars().at(time).start().equals(newer.bars().at(time).start()));
  }

  private String textIn(Basis state) {
    Movement whole = state.movement(movement).orElseThrow();
    Movement cut = SystemCut.of(whole, from, end(whole), Map.of()).movement();
    return LilyPondWriter.variables(
        state.book().withMovements(List.of(cut)), EnumSet.allOf(LilyPondWriter.Variables.class));
  }
}
