package lydown.music.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.sign.Sign.Navigation;
import lydown.music.time.Fraction;

/** Where a movement's da capos and dal segnos lead, and where each such pass ends. */
public final class Signposts {
  /** The way from a "To Coda" to the coda. */
  public record Leap(Fraction from, Fraction to) {}

  private final Movement movement;
  private final NavigableMap<Fraction, Navigation> jumps = new TreeMap<>();
  private final NavigableSet<Fraction> segnos = new TreeSet<>();
  private final NavigableSet<Fraction> fines = new TreeSet<>();
  private final NavigableSet<Fraction> codas = new TreeSet<>();
  private final NavigableSet<Fraction> exits = new TreeSet<>();

  public Signposts(Movement movement) {
    this.movement = movement;
    Fraction end = movement.end();
    for (Directive directive : movement.directives()) {
      if (directive.sign() instanceof Navigation sign) {
        Fraction time = directive.start().min(end);
        switch (sign) {
          case SEGNO, SEGNO_BELOW -> segnos.add(time);
          case FINE -> fines.add(time);
          case CODA -> codas.add(time);
          case TO_CODA -> exits.add(time);
          case DAL_SEGNO,
              DAL_SEGNO_AD_LIB,
              DAL_SEGNO_AL_FINE,
              DAL_SEGNO_AL_CODA,
              DA_CAPO,
              DA_CAPO_AL_FINE,
              DA_CAPO_AL_CODA ->
              addJump(time, sign);
          case END_OF_FIRST_PART -> {}
        }
      }
    }
  }

  /** The times at which the music goes back, in order. */
  public List<Fraction> jumps() {
    return List.copyOf(jumps.keySet());
  }

  /** The movement's start, and where a coda or other music follows a jump. No repeat spans them. */
  public List<Fraction> freshStarts() {
    List<Fraction> starts = new ArrayList<>(List.of(Fraction.ZERO));
    for (Fraction jump : jumps.keySet()) {
      Optional<Fraction> barline =
          Optional.of(jump).filter(movement.bars().at(jump).start()::equals);
      leapOf(jump).map(Leap::to).or(() -> barline).ifPresent(starts::add);
    }
    return starts;
  }

  /** The segno that the jump at that time, or the next, leads to; none for the start. */
  public Optional<Fraction> segnoOf(Fraction time) {
    Map.Entry<Fraction, Navigation> jump = jumps.ceilingEntry(time);
    if (jump == null || !leadsToSegno(jump.getValue())) {
      return Optional.empty();
    }
    // A segno beside the words only shows which sign is meant.
    Fraction since = Objects.requireNonNullElse(jumps.lowerKey(jump.getKey()), Fraction.ZERO);
    Fraction first = segnos.ceiling(since);
    return Optional.ofNullable(
        first != null && first.isBefore(jump.getKey()) ? first : segnos.lower(jump.getKey()));
  }

  public Fraction targetOf(Fraction jump) {
    return segnoOf(jump).orElse(Fraction.ZERO);
  }

  /** The "Fine" on the pass after that jump. */
  public Optional<Fraction> fineOf(Fraction jump) {
    return Optional.ofNullable(fines.higher(targetOf(jump))).filter(fine -> !fine.isAfter(jump));
  }

  /**
   * How the pass after that jump leaves for a coda. A coda sign before the jump stands for "To
   * Coda", and with none after it the coda is what follows the jump.
   */
  public Optional<Leap> leapOf(Fraction jump) {
    Navigation sign = jumps.get(jump);
    boolean toCoda = sign == Navigation.DA_CAPO_AL_CODA || sign == Navigation.DAL_SEGNO_AL_CODA;
    Fraction target = targetOf(jump);
    Optional<Fraction> exit =
        Optional.ofNullable(exits.floor(jump))
            .filter(target::isBefore)
            .or(
                () ->
                    Optional.ofNullable(codas.lower(jump))
                        .filter(it -> toCoda && target.isBefore(it)));
    boolean endsAtFine = !toCoda && fineOf(jump).isPresent();
    return exit.filter(it -> !endsAtFine)
        .map(it -> new Leap(it, Objects.requireNonNullElse(codas.ceiling(jump), jump)));
  }

  /** The words are often set a little early, and not at the same note in every part. */
  private void addJump(Fraction written, Navigation sign) {
    Bars bars = movement.bars();
    Bar bar = bars.at(written);
    boolean beforeCoda =
        sign == Navigation.DA_CAPO_AL_CODA
            || sign == Navigation.DAL_SEGNO_AL_CODA
            || !exits.isEmpty();
    Fraction time = written;
    if (beforeCoda) {
      time = written.equals(bar.start()) ? written : codaWithin(written, bar);
    } else if (bar.equals(bars.last())) {
      time = movement.end();
    }
    Fraction earlier = jumps.floorKey(time);
    if (earlier != null && !time.minus(earlier).isAfter(bars.at(earlier).length())) {
      jumps.remove(earlier);
    }
    jumps.put(time, sign);
  }

  /** The start of a coda in the rest of that bar or at its end; else the time itself. */
  private Fraction codaWithin(Fraction time, Bar bar) {
    return movement.directives().stream()
        .filter(directive -> directive.sign() == Navigation.CODA)
        .map(Directive::start)
        .filter(start -> !start.isBefore(time) && !start.isAfter(bar.end()))
        .findFirst()
        .orElse(time);
  }

  private static boolean leadsToSegno(Navigation jump) {
    return jump != Navigation.DA_CAPO
        && jump != Navigation.DA_CAPO_AL_FINE
        && jump != Navigation.DA_CAPO_AL_CODA;
  }
}
