package lydown.music.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Link;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** Lets the slurs, hairpins and other lines that cross an excerpt's edge run on to that edge. */
final class CrossingLines {

  private static final List<Line> LINES =
      List.of(
          new Line(
              Set.of("cr", "decr", "cresc", "dim", "decresc"),
              List.of("endcr", "enddecr", "endcresc", "enddim", "enddecresc"),
              // Our own dynamics, which sound as another, are only text to LilyPond.
              mark -> mark instanceof Mark.Dynamic it && it.name().equals(it.level())),
          new Line(Set.of("startTrillSpan"), List.of("stopTrillSpan"), mark -> false),
          new Line(Set.of("startTextSpan"), List.of("stopTextSpan"), mark -> false),
          new Line(Set.of("startGroup"), List.of("stopGroup"), mark -> false));

  /** One of LilyPond's lines, by the names of the marks that start and stop it. */
  private record Line(Set<String> starts, List<String> stops, Predicate<Mark> alsoEndedBy) {
    boolean isStartedBy(Mark mark) {
      return mark instanceof Mark.Articulation named && starts.contains(named.name());
    }

    boolean isStoppedBy(Mark mark) {
      return mark instanceof Mark.Articulation named && stops.contains(named.name());
    }

    boolean isEndedBy(Mark mark) {
      return isStartedBy(mark) || isStoppedBy(mark) || alsoEndedBy.test(mark);
    }
  }

  private final List<Event> before;
  private final List<Event> untilEnd;
  private final List<Event> events;
  private final Fraction to;

  private CrossingLines(Voice voice, Fraction from, Fraction to) {
    this.to = to;
    untilEnd =
        voice.events().stream()
            .filter(event -> event.start().isBefore(to) && !(event instanceof Directive))
            .toList();
    before =
        untilEnd.stream()
            .filter(event -> event.start().isBefore(from) && !event.end().isAfter(from))
            .toList();
    events = new ArrayList<>(VoiceCut.sounding(voice, from, to));
  }

  /** The voice's notes and rests between the two times, with the commands that such lines need. */
  static List<Event> cut(Voice voice, Fraction from, Fraction to) {
    CrossingLines cut = new CrossingLines(voice, from, to);
    if (!cut.events.isEmpty()) {
      LINES.forEach(cut::takeUp);
      cut.openSlurs();
      LINES.forEach(cut::runOut);
    }
    return cut.events;
  }

  private void takeUp(Line line) {
    VoiceCut.openAfter(before, line::isStartedBy, line::isEndedBy)
        .ifPresent(
            start -> {
              List<Mark> marks = new ArrayList<>(events.get(0).marks());
              if (marks.stream().noneMatch(line::isEndedBy)) {
                marks.add(start);
              }
              marks.removeIf(line::isStoppedBy);
              events.set(0, events.get(0).withMarks(marks));
            });
  }

  private void runOut(Line line) {
    if (VoiceCut.openAfter(events, line::isStartedBy, line::isEndedBy).isPresent()) {
      events.add(command(to, "<>\\" + line.stops().get(0)));
    }
  }

  /** The cut has closed these slurs at its first and last note, where they do not really end. */
  private void openSlurs() {
    boolean arrives =
        isSlurOpenAfter(before) && !untilEnd.get(before.size()).marks().contains(Link.SLUR_END);
    boolean leaves =
        isSlurOpenAfter(untilEnd)
            && !untilEnd.get(untilEnd.size() - 1).marks().contains(Link.SLUR_START);
    int leaving = leaves ? lastSlurStart() : -1;
    if (leaving > 0) {
      open(leaving, false, true);
    }
    if (events.get(0).marks().contains(Link.SLUR_START) && (arrives || leaving == 0)) {
      open(0, arrives, leaving == 0);
    }
  }

  private void open(int at, boolean left, boolean right) {
    String sides = (left ? " ##t" : " ##f") + (right ? " ##t" : " ##f");
    events.add(at, command(events.get(at).start(), "\\openSlur" + sides));
  }

  private int lastSlurStart() {
    int at = events.size() - 1;
    while (at >= 0 && !events.get(at).marks().contains(Link.SLUR_START)) {
      at--;
    }
    return at;
  }

  private static boolean isSlurOpenAfter(List<Event> events) {
    return VoiceCut.isOpenAfter(events, Link.SLUR_START, Link.SLUR_END);
  }

  /** As a lasting one it is written at once, and never comes between another and its note. */
  private static Directive command(Fraction time, String code) {
    return new Directive(time, new Sign.Command(code, true), Span.NOWHERE);
  }
}
