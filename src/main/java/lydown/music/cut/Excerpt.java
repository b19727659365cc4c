package lydown.music.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.page.Matter;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** Cuts bars out of a movement, so that they can be engraved or played alone. */
public final class Excerpt {
  private final Bar first;
  private final Fraction from;
  private final Fraction to;
  private final boolean reachesEnd;

  private Excerpt(Bar first, Bar last, boolean reachesEnd) {
    this.reachesEnd = reachesEnd;
    this.first = first;
    from = first.start();
    to = last.end();
  }

  /** The bars from {@code first} to {@code last}, both included, moved to start at time 0. */
  public static Movement of(Movement movement, Bar first, Bar last) {
    Excerpt excerpt = new Excerpt(first, last, !last.end().isBefore(movement.end()));
    boolean named = movement.parts().size() > 1;
    List<Part> parts =
        movement.parts().stream()
            .map(
                part ->
                    part.withStaves(part.staves().stream().map(excerpt::cut).toList())
                        .withLayout(part.layout().forExcerpt(named)))
            .toList();
    return new Movement(
        movement.name(),
        movement.title(),
        parts,
        movement.bars().between(first, last),
        movement.layout().forExcerpt(excerpt.reachesEnd),
        Matter.NONE);
  }

  private Staff cut(Staff staff) {
    List<Voice> voices = new ArrayList<>();
    for (Voice voice : staff.voices()) {
      boolean main = voices.isEmpty();
      List<Event> events = cut(voice);
      if (main || !events.isEmpty()) {
        events.addAll(0, opening(staff, voice, main));
        voices.add(voice.withEvents(events));
      }
    }
    return new Staff(voices, staff.lanes().stream().map(lane -> lane.cut(from, to)).toList());
  }

  private List<Event> cut(Voice voice) {
    List<Event> events = new ArrayList<>();
    voice.directives().filter(this::isKept).flatMap(this::atEdge).forEach(events::add);
    events.addAll(VoiceCut.sounding(voice, from, to));
    // The sort is stable, so a directive stays in front of the note at its time.
    events.sort(Comparator.comparing(Event::start).thenComparing(event -> !event.isAfterGrace()));
    events.replaceAll(event -> event.at(event.start().minus(from)));
    return events;
  }

  /** What is in force at the cut. The main voice says it for the whole staff. */
  private List<Directive> opening(Staff staff, Voice voice, boolean main) {
    Map<Object, Directive> inForce = new LinkedHashMap<>();
    if (main) {
      for (Directive directive : staff.directives()) {
        if (!directive.start().isAfter(from) && holdsForStaff(directive.sign())) {
          inForce.put(directive.sign().getClass(), directive);
        }
      }
      boolean isShort =
          first.metre().isMetered()
              && !first.cutShort()
              && first.length().isBefore(first.metre().barLength());
      if (isShort) {
        inForce.put(
            Sign.Partial.class,
            new Directive(from, new Sign.Partial(first.length()), Span.NOWHERE));
      }
      inForce.put(
          Sign.BarNumber.class,
          new Directive(
              from, new Sign.BarNumber(first.number() + (isShort ? 1 : 0)), Span.NOWHERE));
    }
    for (Directive directive :
        voice.directives().filter(each -> each.start().isBefore(from)).toList()) {
      Sign sign = directive.sign();
      if (sign instanceof Sign.Command command && command.lasting()) {
        inForce.remove(sign);
        inForce.put(sign, directive);
      } else if (sign instanceof Sign.Tempo tempo && tempo.speed() != null) {
        inForce.put(Sign.Tempo.class, directive.withSign(new Sign.Tempo("", tempo.speed(), false)));
      } else if (sign instanceof Sign.OfVoice) {
        inForce.remove(sign.getClass());
        inForce.put(sign.getClass(), directive);
      }
    }
    endingInProgress(voice).ifPresent(ending -> inForce.put(Sign.Ending.class, ending));
    return inForce.values().stream().map(directive -> directive.at(Fraction.ZERO)).toList();
  }

  private Optional<Directive> endingInProgress(Voice voice) {
    return voice
        .directives()
        .filter(each -> !each.start().isAfter(from))
        .filter(each -> each.sign() instanceof Sign.Ending || each.sign() instanceof Sign.RepeatEnd)
        .reduce((earlier, later) -> later)
        .filter(last -> last.sign() instanceof Sign.Ending && last.start().isBefore(from));
  }

  private boolean isKept(Directive directive) {
    Sign sign = directive.sign();
    if (sign instanceof Sign.Break) {
      return false;
    } else if (directive.start().equals(from)) {
      boolean restated =
          holdsForStaff(sign) || sign instanceof Sign.Partial || sign instanceof Sign.BarNumber;
      return sign instanceof Barline barline ? barline.startsRepeat() : !restated && !closes(sign);
    }
    return directive.start().equals(to)
        ? reachesEnd || closes(sign) || sign instanceof Sign.Ending
        : directive.start().isWithin(from, to);
  }

  /** Of a sign that both ends and starts something, only the half inside the cut is left. */
  private Stream<Directive> atEdge(Directive directive) {
    Sign sign = directive.sign();
    Directive opening = directive.withSign(Barline.REPEAT_START);
    if (directive.start().equals(from) && sign instanceof Barline) {
      return Stream.of(opening);
    } else if (directive.start().equals(from)
        && !from.isZero()
        && sign instanceof Sign.RepeatStart) {
      // A repeat from the very start of the music gets no sign by itself.
      return Stream.of(opening, directive);
    } else if (directive.start().equals(to) && sign instanceof Sign.Ending ending) {
      return Stream.of(directive.withSign(ending.isFirst() ? Barline.PLAIN : Barline.REPEAT_END));
    }
    return Stream.of(directive);
  }

  private static boolean holdsForStaff(Sign sign) {
    return sign instanceof Sign.OfStaff || sign instanceof Metre;
  }

  private static boolean closes(Sign sign) {
    return sign instanceof Barline
        || sign instanceof Sign.RepeatEnd
        || sign instanceof Sign.Breath
        || (sign instanceof Sign.Navigation navigation && !navigation.isTarget());
  }
}
