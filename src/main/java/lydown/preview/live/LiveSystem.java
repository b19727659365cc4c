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
import org.jspecify.annotations.Nullable;

/** A system on the screen: which music it holds, and from which state of the book. */
final class LiveSystem {
  private final String movement;
  private final Fraction from;
  private final Fraction to;
  private final EngravedSystem place;
  private final Basis basis;
  private @Nullable String text;
  private long currentAtEdit;

  LiveSystem(String movement, Fraction from, Fraction to, EngravedSystem place, Basis basis) {
    this.movement = movement;
    this.from = from;
    this.to = to;
    this.place = place;
    this.basis = basis;
    this.currentAtEdit = basis.edit();
  }

  String movement() {
    return movement;
  }

  Fraction from() {
    return from;
  }

  Fraction to() {
    return to;
  }

  /** The system as its page was laid out. */
  EngravedSystem place() {
    return place;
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

  /** Whether its place no longer suits it, so that its page has to be laid out again. */
  boolean isMisplacedIn(Basis now) {
    Movement old = basis.movement(movement).orElseThrow();
    Movement newer = newerIn(now).orElse(null);
    if (newer == null) {
      return false;
    }
    return !basis.frameOf(old).equals(now.frameOf(newer))
        || (place.endsScore()
            ? !barsFrom(old).equals(barsFrom(newer))
            : !keepsBars(old, newer) && !old.equals(newer));
  }

  /** Whether its notes have changed, for one that is not misplaced. It is slow to tell. */
  boolean isStaleIn(Basis now) {
    if (now.edit() == currentAtEdit
        || newerIn(now).isEmpty()
        || isSame(basis.movement(movement).orElseThrow(), now.movement(movement).orElseThrow())) {
      return false;
    }
    text = text == null ? textIn(basis) : text;
    boolean stale = !text.equals(textIn(now));
    currentAtEdit = stale ? currentAtEdit : now.edit();
    return stale;
  }

  /** After an edit the parts differ at once, where all the bars may have to be compared. */
  private static boolean isSame(Movement one, Movement other) {
    return one.parts().equals(other.parts()) && one.equals(other);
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
