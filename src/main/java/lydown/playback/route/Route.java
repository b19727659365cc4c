package lydown.playback.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.Movement;
import lydown.music.notation.Signposts;
import lydown.music.time.Fraction;
import lydown.playback.PlaybackException;

/** The way through a movement: its repeats, da capo, dal segno, fine and coda. */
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
    Signposts signs = new Signposts(movement);
    Route route = new Route(Repeat.allIn(movement, signs));
    Fraction from = Fraction.ZERO;
    for (Fraction jump : signs.jumps()) {
      if (jump.isBefore(from)) {
        continue;
      }
      route.play(new Stretch(from, jump), 0, true, 0);
      Fraction target = signs.targetOf(jump);
      Optional<Signposts.Leap> leap = signs.leapOf(jump);
      Fraction end =
          leap.map(Signposts.Leap::from)
              .or(() -> signs.fineOf(jump))
              .orElseGet(() -> unmarkedFine(target, jump, movement));
      route.play(new Stretch(target, end), 0, false, 0);
      // Music may follow a finished da capo, as a second dance follows the first.
      from = leap.map(Signposts.Leap::to).orElse(jump);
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

  /** Where no fine is written, a lone fermata stands for it, as in baroque arias. */
  private static Fraction unmarkedFine(Fraction target, Fraction jump, Movement movement) {
    Fraction lastBar = jump.minus(movement.bars().at(jump).length());
    List<Fermatas.Hold> fermatas =
        Fermatas.in(movement).stream()
            .filter(held -> held.from().isWithin(target, lastBar))
            .toList();
    return fermatas.size() == 1 ? fermatas.get(0).to() : jump;
  }
}
