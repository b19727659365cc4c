package lydown.work.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Voice;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.time.Fraction;
import lydown.text.Span;

/**
 * Where a part that is too short or too long by some beats goes astray. Before that place its
 * lines, long notes and barlines suit the movement's bars; after it they suit bars shifted by those
 * beats.
 */
record Miscount(Span place, String symptom) {
  /** Something that usually respects barlines, and how much better it suits the shifted ones. */
  private record Clue(Miscount miscount, int weight) {}

  /** A weaker clue than a barline or a whole-bar rest, since good music has them too. */
  private static final int HINT = 1;

  private static final int PROOF = 3;

  /**
   * Nothing if no place is more likely than the part's end.
   *
   * @param surplus negative if the part is too short
   */
  static Optional<Miscount> in(Voice voice, Bars bars, Fraction surplus) {
    if (surplus.dividedBy(bars.last().metre().barLength()).isWhole()) {
      return Optional.empty();
    }
    List<Clue> clues = new Grid(bars, surplus).clues(voice.events());
    Miscount best = null;
    int strongest = 0;
    int fromHere = 0;
    for (int at = clues.size() - 1; at >= 0; at--) {
      fromHere += clues.get(at).weight();
      if (fromHere > strongest) {
        strongest = fromHere;
        best = clues.get(at).miscount();
      }
    }
    return Optional.ofNullable(best);
  }

  private record Grid(Bars bars, Fraction shift) {
    List<Clue> clues(List<Event> events) {
      List<Clue> clues = new ArrayList<>();
      Event last = null;
      Fraction upbeat = null;
      for (Event event : events) {
        if (last != null && !event.span().isNowhere() && startsLine(event, last)) {
          upbeat = upbeat != null ? upbeat : upbeatOfLines(last.end());
          String symptom = "this line is the first that does not end with its bar";
          clues.add(clue(last, symptom, HINT, endsBarAt(last.end().plus(upbeat))));
          last = null;
        }
        if (event instanceof BarRest || isAtBarlinesOnly(event)) {
          clues.add(clue(event, "here it is off the barline", PROOF, endsBarAt(event.start())));
        } else if (!event.length().isZero()) {
          clues.add(
              clue(event, "here it starts to cross barlines", HINT, by -> fitsBar(event, by)));
        }
        last = event.length().isZero() ? last : event;
      }
      return clues;
    }

    private Clue clue(Event event, String symptom, int weight, Predicate<Fraction> suits) {
      Fraction end = bars.last().end();
      boolean known =
          event.start().isBefore(end) && event.start().minus(shift).isWithin(Fraction.ZERO, end);
      int better = known ? Boolean.compare(suits.test(shift), suits.test(Fraction.ZERO)) : 0;
      return new Clue(new Miscount(event.span(), symptom), weight * better);
    }

    /** In music with a pickup, lines often end with their phrases, before the next upbeat. */
    private Fraction upbeatOfLines(Fraction firstEnd) {
      Fraction pickup = bars.first().length();
      return bars.at(firstEnd).end().minus(firstEnd).equals(pickup)
              && pickup.isBefore(bars.first().metre().barLength())
          ? pickup
          : Fraction.ZERO;
    }

    private Predicate<Fraction> endsBarAt(Fraction time) {
      return by -> {
        Fraction shifted = time.minus(by);
        Bar bar = bars.at(shifted);
        return bar.start().equals(shifted) || bar.end().equals(shifted);
      };
    }

    private boolean fitsBar(Event event, Fraction by) {
      return !event.end().minus(by).isAfter(bars.at(event.start().minus(by)).end());
    }

    private static boolean startsLine(Event event, Event last) {
      return event.span().line() != last.span().line();
    }

    private static boolean isAtBarlinesOnly(Event event) {
      return event instanceof Directive directive
          && (directive.sign() instanceof Barline || directive.sign() instanceof Metre);
    }
  }
}
