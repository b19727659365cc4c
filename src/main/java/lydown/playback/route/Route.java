package lydown.playback.route;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.sign.Sign.Navigation;
import lydown.music.time.Fraction;
import lydown.playback.PlaybackException;

/** The way through a movement: its repeats, da capo, dal segno and fine. */
public final class Route {
  private static final int MOST_PASSES = 20_000;
  private static final int DEEPEST_NESTING = 100;

  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Repeat> repeats;
  private int passes;

  private Route(List<Repeat> repeats) {
    this.repeats = repeats;
  }

  public static List<Stretch> through(Movement movement) throws PlaybackException {
    Route route = new Route(Repeat.allIn(movement));
    Signposts signs = Signposts.of(movement);
    Fraction from = Fraction.ZERO;
    for (Fraction jump : signs.jumps.keySet()) {
      route.play(new Stretch(from, jump), 0, true, 0);
      Fraction target = signs.targetOf(jump);
      route.play(new Stretch(target, signs.fineBetween(target, jump, movement)), 0, false, 0);
      // Music may follow a finished da capo, as a second dance follows the first.
      from = jump;
    }
    route.play(new Stretch(from, movement.end()), 0, true, 0);
    return List.copyOf(route.stretches);
  }

  /** Without {@code repeating}, as after a da capo, each repeat has only its last pass. */
  private void play(Stretch stretch, int firstRepeat, boolean repeating, int depth)
      throws PlaybackException {
    Fraction now = stretch.from();
    for (int index = firstRepeat; index < repeats.size(); index++) {
      Repeat repeat = repeats.get(index);
      if (!repeat.start().isBefore(stretch.to())) {
        break;
      }
      boolean within = !repeat.start().isBefore(now) && !repeat.end().isAfter(stretch.to());
      if (repeating ? !within : !repeat.body().to().isAfter(now)) {
        continue;
      }
      add(new Stretch(now, repeat.start()));
      for (int pass = repeating ? 1 : repeat.passes(); pass <= repeat.passes(); pass++) {
        if (++passes > MOST_PASSES || depth > DEEPEST_NESTING) {
          throw PlaybackException.tooLong();
        }
        for (Stretch piece : List.of(repeat.body(), repeat.ending(pass))) {
          Stretch inside = new Stretch(piece.from().max(now), piece.to().min(stretch.to()));
          play(inside, index + 1, repeating, depth + 1);
        }
      }
      now = repeat.end();
    }
    add(new Stretch(now, stretch.to()));
  }

  private void add(Stretch next) {
    if (!next.from().isBefore(next.to())) {
      return;
    }
    int last = stretches.size() - 1;
    if (last >= 0 && stretches.get(last).to().equals(next.from())) {
      stretches.set(last, new Stretch(stretches.get(last).from(), next.to()));
    } else {
      stretches.add(next);
    }
  }

  /** Where the signs stand; {@code jumps} tells for each whether it leads to a segno. */
  private record Signposts(
      NavigableMap<Fraction, Boolean> jumps,
      NavigableSet<Fraction> segnos,
      NavigableSet<Fraction> fines) {
    static Signposts of(Movement movement) {
      Signposts signs = new Signposts(new TreeMap<>(), new TreeSet<>(), new TreeSet<>());
      for (Directive directive : movement.directives()) {
        if (directive.sign() instanceof Navigation sign) {
          Fraction time = directive.start().min(movement.end());
          switch (sign) {
            case SEGNO, SEGNO_BELOW -> signs.segnos.add(time);
            case FINE -> signs.fines.add(time);
            case DAL_SEGNO, DAL_SEGNO_AD_LIB, DAL_SEGNO_AL_FINE, DAL_SEGNO_AL_CODA ->
                signs.addJump(time, true, movement);
            case DA_CAPO, DA_CAPO_AL_FINE, DA_CAPO_AL_CODA -> signs.addJump(time, false, movement);
            case END_OF_FIRST_PART, CODA, TO_CODA -> {}
          }
        }
      }
      return signs;
    }

    /** The words are often set a little early, and not at the same note in every part. */
    private void addJump(Fraction written, boolean toSegno, Movement movement) {
      Bars bars = movement.bars();
      Fraction time = bars.at(written).equals(bars.last()) ? movement.end() : written;
      Fraction earlier = jumps.floorKey(time);
      if (earlier != null && !time.minus(earlier).isAfter(bars.at(earlier).length())) {
        jumps.remove(earlier);
      }
      jumps.put(time, toSegno);
    }

    /** Where no fine is written, a lone fermata stands for it, as in baroque arias. */
    Fraction fineBetween(Fraction target, Fraction jump, Movement movement) {
      Fraction fine = fines.higher(target);
      if (fine != null && !fine.isAfter(jump)) {
        return fine;
      }
      Fraction lastBar = jump.minus(movement.bars().at(jump).length());
      List<Stretch> fermatas =
          Fermatas.in(movement).stream()
              .filter(held -> held.from().isWithin(target, lastBar))
              .toList();
      return fermatas.size() == 1 ? fermatas.get(0).to() : jump;
    }

    Fraction targetOf(Fraction jump) {
      if (!jumps.getOrDefault(jump, false)) {
        return Fraction.ZERO;
      }
      // A segno beside the words only shows which sign is meant.
      Fraction since = Objects.requireNonNullElse(jumps.lowerKey(jump), Fraction.ZERO);
      Fraction first = segnos.ceiling(since);
      Fraction segno = first != null && first.isBefore(jump) ? first : segnos.lower(jump);
      return Objects.requireNonNullElse(segno, Fraction.ZERO);
    }
  }
}
