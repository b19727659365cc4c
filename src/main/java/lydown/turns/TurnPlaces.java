package lydown.turns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.playback.PlaybackException;
import lydown.playback.route.Route;
import lydown.playback.route.Stretch;
import lydown.playback.tempo.TempoCurve;
import lydown.playback.tempo.WrittenTempo;

/** Judges each place in a movement at which a page could end. */
public final class TurnPlaces {
  private static final double AMPLE_SECONDS = 8;
  private static final double QUICK_SECONDS = 5;
  private static final int QUICKEST_GOOD_COST = 40;
  private static final int REST_OVERLEAF_COST = 15;
  private static final int BRIEF_REST_COST = 300;
  private static final int LOSING_THE_THREAD_COST = 400;
  private static final int PARTED_CUE_COST = 80;
  private static final int TURN_BACK_COST = 120;
  private static final int HURRIED_TURN_BACK_COST = 400;

  /** The seconds that a player needs to turn, and how much it matters not to have them. */
  private enum Need {
    BOTH_HANDS(2, 1),
    ONE_HAND(1, 0.4),
    NO_HANDS(0.5, 0.1);

    private final double seconds;
    private final double weight;

    Need(double seconds, double weight) {
      this.seconds = seconds;
      this.weight = weight;
    }
  }

  private final Movement movement;
  private final Need need;
  private final List<Silences> hands;
  // With the staves that the player reads along, such as a recitative's singer.
  private final Silences followed;
  private final NavigableSet<Fraction> cueNotes = new TreeSet<>();
  // The ends of sections and fermatas, where the others can wait a moment.
  private final Set<Fraction> breathers = new HashSet<>();
  private final WrittenTempo tempo;
  // Each jump back, from its target to where it is made.
  private final List<Stretch> returns = new ArrayList<>();

  /** A player with no staff here only reads along. */
  private TurnPlaces(Movement movement, String name) {
    Part player =
        movement
            .part(name)
            .orElseGet(() -> movement.parts().get(0).withStaves(List.of(Staff.EMPTY)));
    boolean readsAlong = movement.parts().stream().anyMatch(part -> !part.name().equals(name));
    this.movement = movement;
    TempoCurve curve = new TempoCurve(movement);
    for (Directive directive : movement.directives()) {
      if (directive.sign() instanceof Sign.Tempo marked) {
        curve.add(directive.start(), marked);
      } else if (directive.sign().equals(Barline.DOUBLE)
          || directive.sign().equals(Barline.FINAL)) {
        breathers.add(directive.start());
      }
    }
    player
        .playedVoices()
        .flatMap(voice -> voice.events().stream())
        .filter(event -> event.marks().stream().anyMatch(Mark.Fermata.class::isInstance))
        .forEach(event -> breathers.add(event.end()));
    tempo = WrittenTempo.of(movement, curve, Set.of());
    need =
        player.instrument().isVoice() && player.name().equals(name)
            ? Need.NO_HANDS
            : player.staves().size() > 1 ? Need.ONE_HAND : Need.BOTH_HANDS;
    hands =
        player.staves().stream().limit(2).map(staff -> new Silences(staff.playedVoices())).toList();
    followed =
        new Silences(
            readsAlong ? movement.parts().stream().flatMap(Part::playedVoices) : Stream.empty());
    player.staves().get(0).voices().stream()
        .filter(voice -> voice.role() == Voice.Role.CUE)
        .flatMap(Voice::notes)
        .forEach(note -> cueNotes.add(note.start()));
    List<Stretch> route = routeThrough(movement);
    for (int next = 1; next < route.size(); next++) {
      Stretch jump = new Stretch(route.get(next).from(), route.get(next - 1).to());
      if (jump.from().isBefore(jump.to()) && !returns.contains(jump)) {
        returns.add(jump);
      }
    }
  }

  /** In time order from time 0. The movement has at least one part. */
  public static List<TurnPlace> of(Movement movement, String player) {
    TurnPlaces judge = new TurnPlaces(movement, player);
    List<TurnPlace> places = new ArrayList<>();
    places.add(new TurnPlace(Fraction.ZERO, 0, false, false));
    for (Fraction time : judge.candidates()) {
      TurnPlace place = judge.at(time);
      if (!place.isLike(places.get(places.size() - 1))) {
        places.add(place);
      }
    }
    return List.copyOf(places);
  }

  private static List<Stretch> routeThrough(Movement movement) {
    try {
      return Route.through(movement);
    } catch (PlaybackException endless) {
      return List.of();
    }
  }

  /** Barlines, and any note or rest where there is no metre. */
  private NavigableSet<Fraction> candidates() {
    NavigableSet<Fraction> times = new TreeSet<>();
    movement.bars().all().forEach(bar -> times.add(bar.start()));
    movement.directives().stream()
        .filter(directive -> directive.sign() instanceof Sign.OfScore)
        .forEach(directive -> times.add(directive.start()));
    if (movement.bars().all().stream().anyMatch(bar -> !bar.metre().isMetered())) {
      movement.parts().stream()
          .flatMap(Part::playedVoices)
          .flatMap(voice -> voice.events().stream())
          .map(Event::start)
          .filter(time -> !movement.bars().at(time).metre().isMetered())
          .forEach(times::add);
    }
    return times.subSet(Fraction.ZERO, false, movement.end(), false);
  }

  private TurnPlace at(Fraction time) {
    TurnPlace forward =
        hands.stream()
            .map(hand -> forward(hand, time))
            .min(Comparator.comparingInt(TurnPlace::cost))
            .orElseThrow();
    int back =
        returns.stream()
            .filter(jump -> jump.from().isBefore(time) && time.isBefore(jump.to()))
            .mapToInt(jump -> hasTimeFor(jump) ? TURN_BACK_COST : HURRIED_TURN_BACK_COST)
            .max()
            .orElse(0);
    boolean following = followed.around(time).filter(TurnPlaces::isBrief).isPresent();
    int alone = Math.max(forward.cost(), following ? LOSING_THE_THREAD_COST : 0);
    Fraction cue = cueNotes.lower(time);
    boolean partsCue = cue != null && !cue.isBefore(hands.get(0).since(time));
    int cost = (int) Math.round(need.weight * (alone + back + (partsCue ? PARTED_CUE_COST : 0)));
    boolean busy = need != Need.NO_HANDS;
    return new TurnPlace(time, cost, busy && forward.quick(), busy && forward.bad());
  }

  private TurnPlace forward(Silences hand, Fraction time) {
    Silences.Gap gap = hand.around(time).orElse(null);
    if (gap == null) {
      return new TurnPlace(time, 0, false, false);
    }
    double seconds = seconds(gap.from(), gap.to());
    double share = seconds / need.seconds;
    // The tempo is often a guess, so a rest shorter than a whole note is never to be relied on.
    boolean brief = need == Need.BOTH_HANDS && isBrief(gap);
    // With the rest overleaf, the player cannot see it coming.
    boolean unseen = time.isBefore(gap.to()) && seconds(gap.from(), time) < need.seconds;
    int overleaf = unseen ? REST_OVERLEAF_COST : 0;
    if (brief || share < 1) {
      double enough = Math.min(1, brief ? share / 2 : share);
      double ease = breathers.contains(time) ? 0.8 + 0.2 * enough : enough;
      int cost = (int) (TurnPlace.IN_MID_PHRASE * (1 - 0.5 * ease));
      return new TurnPlace(time, cost + overleaf, true, enough < 1);
    }
    double hurry = Math.max(0, 1 - seconds / AMPLE_SECONDS);
    return new TurnPlace(
        time,
        (int) (QUICKEST_GOOD_COST * hurry) + overleaf + (isBrief(gap) ? BRIEF_REST_COST : 0),
        seconds < QUICK_SECONDS,
        false);
  }

  private static boolean isBrief(Silences.Gap gap) {
    return gap.to().minus(gap.from()).isBefore(Fraction.ONE);
  }

  private boolean hasTimeFor(Stretch jump) {
    return hands.stream()
        .anyMatch(
            hand ->
                seconds(hand.since(jump.to()), jump.to())
                        + seconds(jump.from(), hand.until(jump.from()))
                    >= need.seconds);
  }

  private double seconds(Fraction from, Fraction to) {
    double seconds = 0;
    for (Fraction now = from; now.isBefore(to); ) {
      Fraction next = Objects.requireNonNullElse(tempo.speeds().higherKey(now), to).min(to);
      seconds += 240 * next.minus(now).toDouble() / tempo.at(now);
      now = next;
    }
    return seconds;
  }
}
