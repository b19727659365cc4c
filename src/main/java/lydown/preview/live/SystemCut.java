package lydown.preview.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.cut.Excerpt;
import lydown.music.page.Matter;
import lydown.music.page.MovementLayout;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.stretch.Stretches;
import lydown.text.Span;

/**
 * Some systems of a movement, to be engraved as they are in the whole. A beat of the music before
 * and after them gets a page of its own, which is thrown away. So LilyPond itself draws what
 * crosses a line's end, and takes none of them for the first or the last system.
 *
 * @param origin the time in the whole movement at which this one begins
 */
record SystemCut(Movement movement, Fraction origin, boolean hasLead, boolean hasTail) {
  private static final Fraction BEAT = Fraction.of(1, 4);

  /** The breaks lie between the two times. */
  static SystemCut of(
      Movement whole, Fraction from, Fraction to, Map<Fraction, Sign.Break> breaks) {
    boolean hasLead = !from.isZero();
    boolean hasTail = to.isBefore(whole.end());
    Bar first = hasLead ? leadOf(whole.bars(), from) : whole.bars().first();
    Bar after = whole.bars().at(to);
    Fraction end = hasTail ? to.plus(BEAT).min(after.end()) : whole.bars().last().end();
    Bar last =
        hasTail
            ? new Bar(after.number(), after.start(), end.minus(after.start()), after.metre())
            : whole.bars().last();
    Fraction origin = first.start();
    List<Fraction> edges =
        Stream.of(whole.bars().at(origin).start(), from, after.start(), after.end()).toList();
    Movement near =
        whole.withParts(whole.parts().stream().map(it -> splitRests(it, edges)).toList());
    Movement cut = Excerpt.of(near, first, last);

    Map<Fraction, Sign.Break> forced = new TreeMap<>(breaks);
    if (hasLead) {
      forced.put(from, Sign.Break.PAGE);
    }
    if (hasTail) {
      forced.put(to, Sign.Break.PAGE);
    }
    List<Event> signs = new ArrayList<>();
    forced.forEach(
        (time, kind) -> signs.add(new Directive(time.minus(origin), kind, Span.NOWHERE)));
    List<Part> parts = new ArrayList<>();
    for (int index = 0; index < whole.parts().size(); index++) {
      Edges context = new Edges(origin, from, to, hasTail);
      parts.add(context.restore(whole.parts().get(index), cut.parts().get(index)));
    }
    parts.set(0, withSigns(parts.get(0), signs));
    Movement movement =
        new Movement(
            whole.name(),
            whole.title(),
            List.copyOf(parts),
            cut.bars(),
            layoutOf(whole.layout(), hasTail),
            whole.matter());
    return new SystemCut(movement, origin, hasLead, hasTail);
  }

  /** The same music with no heading or text, after nothing that is printed. */
  Movement headless() {
    Matter matter = movement.matter();
    List<Matter.Code> code = new ArrayList<>(matter.underTitle());
    code.add(Stretches.FORGET_PRINTED);
    return withMatter(
        new Matter(matter.includes(), code, List.of(), hasTail ? List.of() : matter.outro()));
  }

  /** With the heading and the text that stand on these systems' pages. */
  Movement onItsPages() {
    Matter matter = movement.matter();
    return hasLead
        ? headless()
        : withMatter(
            new Matter(
                matter.includes(),
                matter.underTitle(),
                matter.intro(),
                hasTail ? List.of() : matter.outro()));
  }

  private Movement withMatter(Matter matter) {
    return new Movement(
        movement.name(),
        movement.title(),
        movement.parts(),
        movement.bars(),
        movement.layout(),
        matter,
        movement.lastBars());
  }

  /** A line that begins inside a bar needs all of that bar, for its accidentals. */
  private static Bar leadOf(Bars bars, Fraction from) {
    int index = bars.indexAt(from);
    if (bars.all().get(index).start().isBefore(from)) {
      return bars.all().get(index);
    }
    Bar before = bars.all().get(index - 1);
    return before.length().equals(before.metre().barLength()) && BEAT.isBefore(before.length())
        ? new Bar(before.number(), from.minus(BEAT), BEAT, before.metre())
        : before;
  }

  private static MovementLayout layoutOf(MovementLayout whole, boolean hasTail) {
    return new MovementLayout(
        whole.source(),
        whole.pageBreak(),
        whole.indent(),
        whole.staffHeight(),
        0,
        whole.horizontal(),
        hasTail ? 0 : whole.spaceAfter(),
        whole.barNumbers(),
        whole.endBarline(),
        whole.variability());
  }

  /** A rest of many bars that is cut inside a bar would become invisible for all its length. */
  private static Part splitRests(Part part, List<Fraction> edges) {
    List<Staff> staves = new ArrayList<>();
    for (Staff staff : part.staves()) {
      List<Voice> voices = new ArrayList<>();
      for (Voice voice : staff.voices()) {
        voices.add(
            edges.stream().anyMatch(edge -> restsAcross(voice, edge))
                ? split(voice, edges)
                : voice);
      }
      staves.add(new Staff(voices, staff.lanes()));
    }
    return part.withStaves(staves);
  }

  private static boolean restsAcross(Voice voice, Fraction edge) {
    int at = voice.indexFrom(edge) - 1;
    while (at >= 0 && voice.events().get(at) instanceof Directive) {
      at--;
    }
    return at >= 0 && voice.events().get(at) instanceof BarRest rest && edge.isBefore(rest.end());
  }

  private static Voice split(Voice voice, List<Fraction> edges) {
    List<Event> events = new ArrayList<>(voice.events().size());
    voice.events().forEach(event -> addSplit(event, edges, events));
    return voice.withEvents(events);
  }

  private static void addSplit(Event event, List<Fraction> edges, List<Event> events) {
    Event rest = event;
    for (int at = 0; rest instanceof BarRest bars && at < edges.size(); at++) {
      Fraction edge = edges.get(at);
      Fraction before = edge.minus(bars.start()).dividedBy(bars.barLength());
      if (bars.start().isBefore(edge) && edge.isBefore(bars.end()) && before.isWhole()) {
        int count = (int) before.floor();
        events.add(
            new BarRest(
                bars.start(), bars.barLength(), count, bars.visible(), bars.marks(), bars.span()));
        rest =
            new BarRest(
                edge,
                bars.barLength(),
                bars.count() - count,
                bars.visible(),
                List.of(),
                bars.span());
      }
    }
    events.add(rest);
  }

  private static Part withSigns(Part part, List<Event> signs) {
    List<Staff> staves = new ArrayList<>(part.staves());
    List<Voice> voices = new ArrayList<>(staves.get(0).voices());
    voices.add(new Voice(Voice.Role.SHARED, 1, signs));
    staves.set(0, new Staff(voices, staves.get(0).lanes()));
    return part.withStaves(staves);
  }
}
