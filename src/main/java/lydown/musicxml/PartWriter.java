package lydown.musicxml;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lydown.music.DrumKit;
import lydown.music.Part;
import lydown.music.notation.DrawnLine;
import lydown.music.pitch.Interval;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Fills a {@code part} element with the measures of all movements. */
final class PartWriter {
  private static final int TITLE_POINTS = 14;

  /** A staff's lines, and its size in percent. */
  private record Details(int lines, long percent) {}

  private static final int USUAL_LINES = 5;

  private final Element element;
  private final Part first;
  private final int place;
  private final PageDefaults page;
  private Details details = new Details(USUAL_LINES, 100);
  private Interval transposition = Interval.UNISON;

  /**
   * Takes the part as it first appears. The one at place 0 carries the signs that are for
   * everybody.
   */
  PartWriter(Element element, Part first, int place, PageDefaults page) {
    this.element = element;
    this.first = first;
    this.place = place;
    this.page = page;
  }

  void write(List<MovementPlan> plans) {
    int staffCount = plans.stream().mapToInt(plan -> partIn(plan).staves().size()).max().orElse(1);
    for (int index = 0; index < plans.size(); index++) {
      MovementPlan plan = plans.get(index);
      List<StaffWriter> staves = writersFor(plan, staffCount);
      Metre metre = null;
      for (Measure measure : plan.measures) {
        Element written = open(plan, measure, index > 0);
        written.addIfFilled(plan.barlines.left(measure.start()));
        written.addIfFilled(attributes(plan, measure, staves, metre));
        metre = measure.bar().metre();
        MeasurePosition cursor = new MeasurePosition(written, measure, plan);
        if (place == 0 && measure.start().isZero() && plans.size() > 1) {
          addTitle(plan.movement.title(), cursor);
        }
        staves.forEach(staff -> staff.write(cursor));
        cursor.moveTo(measure.end());
        written.addIfFilled(plan.barlines.right(measure.end()));
      }
    }
  }

  private Element open(MovementPlan plan, Measure measure, boolean laterMovement) {
    Element written = element.add("measure").set("number", measure.bar().number());
    if (measure.isImplicit()) {
      written.set("implicit", "yes");
    }
    Optional<Sign.Break> forced =
        measure.start().isZero()
            ? Optional.of(Sign.Break.PAGE).filter(it -> laterMovement)
            : plan.signs.breakAt(measure.start());
    forced.ifPresent(
        it -> written.add("print").set(it == Sign.Break.PAGE ? "new-page" : "new-system", "yes"));
    return written;
  }

  private static void addTitle(String title, MeasurePosition cursor) {
    if (!title.isEmpty()) {
      Direction direction = Direction.onTop();
      direction
          .content()
          .add("words", title)
          .set("font-weight", "bold")
          .set("font-size", TITLE_POINTS);
      direction.writeTo(cursor, Fraction.ZERO);
    }
  }

  private Element attributes(
      MovementPlan plan, Measure measure, List<StaffWriter> staves, @Nullable Metre lastMetre) {
    Element attributes = new Element("attributes");
    boolean opening = lastMetre == null;
    if (opening) {
      attributes.add("divisions", plan.divisions);
    }
    staves.forEach(staff -> staff.attributes().addKeyIfNew(attributes, measure.start()));
    if (!measure.bar().metre().equals(lastMetre)) {
      Attributes.addMetre(attributes, measure.bar().metre());
    }
    if (opening && staves.size() > 1) {
      attributes.add("staves", staves.size());
    }
    staves.forEach(staff -> staff.attributes().addClefIfNew(attributes, measure.start()));
    if (opening) {
      addDetailsIfNew(attributes, plan, staves.size());
      addTranspositionIfNew(attributes, partIn(plan).transpositions().firstEntry().getValue());
    }
    return attributes;
  }

  private void addDetailsIfNew(Element attributes, MovementPlan plan, int staves) {
    Part part = partIn(plan);
    DrumKit kit = part.instrument().kit();
    Details next =
        new Details(kit == null ? USUAL_LINES : kit.lines(), page.percentOf(part, plan.movement));
    for (int staff = 1; staff <= staves && !next.equals(details); staff++) {
      attributes
          .add("staff-details")
          .set("number", staff)
          .with("staff-lines", next.lines)
          .with("staff-size", next.percent);
    }
    details = next;
  }

  private void addTranspositionIfNew(Element attributes, Transposition next) {
    if (!next.ofStaff().equals(transposition)) {
      transposition = next.ofStaff();
      Attributes.addTransposition(attributes, transposition);
    }
  }

  private Inserts.Insert changeTo(Transposition next) {
    return (cursor, time) -> {
      Element attributes = new Element("attributes");
      addTranspositionIfNew(attributes, next);
      cursor.addAttributes(attributes, time);
    };
  }

  private List<StaffWriter> writersFor(MovementPlan plan, int count) {
    Part part = partIn(plan);
    LineNumbers numbers = new LineNumbers();
    List<StaffWriter> writers =
        IntStream.rangeClosed(1, count)
            .mapToObj(staff -> new StaffWriter(part, place, staff, plan, numbers))
            .toList();
    Inserts upper = writers.get(0).mainVoice().inserts();
    part.transpositions()
        .subMap(Fraction.ZERO, false, plan.end, false)
        .forEach((time, next) -> upper.add(Inserts.Moment.opening(time), changeTo(next)));
    if (place == 0) {
      plan.signs.addTo(upper);
    }
    // Pedals stand under the left hand, whichever voice has them.
    VoicePlaces lowerHand = writers.get(part.staves().size() > 1 ? 1 : 0).mainVoice();
    DrawnLine.pedalsOf(part).forEach(new LineElements(lowerHand, numbers, "pedals", plan.end)::add);
    return writers;
  }

  private Part partIn(MovementPlan plan) {
    return plan.movement.part(first.name()).orElse(first.withStaves(List.of()));
  }
}
