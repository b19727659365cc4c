package lydown.preview.live;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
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

  /** How it stands to a newer state of the book. */
  enum Standing {
    CURRENT,
    /** Its notes have changed, and it can be engraved alone and put in its place. */
    STALE,
    /** Its place no longer suits it, so its page has to be laid out again. */
    MISPLACED
  }

  LiveSystem from(Basis newer) {
    return new LiveSystem(movement, from, to, place, newer);
  }

  boolean holds(MusicPlace music) {
    Fraction time = music.time();
    return movement.equals(music.movement())
        && !time.isBefore(from)
        && (time.isBefore(to) || place.endsScore());
  }

  Standing standing(Basis now) {
    Movement old = basis.movement(movement).orElseThrow();
    Movement newer = now.movement(movement).orElse(null);
    if (newer == null || now.edit() <= basis.edit()) {
      return Standing.CURRENT;
    } else if (!basis.frameOf(old).equals(now.frameOf(newer))) {
      return Standing.MISPLACED;
    } else if (old.equals(newer)) {
      return Standing.CURRENT;
    } else if (place.endsScore()
        ? !barsFrom(old).equals(barsFrom(newer))
        : !keepsBars(old, newer)) {
      return Standing.MISPLACED;
    }
    return textIn(basis).equals(textIn(now)) ? Standing.CURRENT : Standing.STALE;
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
