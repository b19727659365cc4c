package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.sign.Clef;
import lydown.music.sign.Metre;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@code part} element with the measures of all movements.
 *
 * @param top it is the score's first part
 */
record PartWriter(Element element, Part part, boolean top) {
  void write(List<MovementPlan> plans) {
    int staffCount = plans.stream().mapToInt(plan -> stavesIn(plan).size()).max().orElse(1);
    for (int index = 0; index < plans.size(); index++) {
      MovementPlan plan = plans.get(index);
      List<StaffWriter> staves = writersFor(plan, staffCount);
      Metre metre = null;
      for (Measure measure : plan.measures) {
        Element written = open(measure, index > 0);
        written.addIfFilled(plan.barlines.left(measure.start()));
        written.addIfFilled(attributes(plan, measure, staves, metre));
        metre = measure.bar().metre();
        if (top
            && measure.start().isZero()
            && plans.size() > 1
            && !plan.movement.title().isEmpty()) {
          Directions.addTitle(written, plan.movement.title());
        }
        MeasurePosition cursor = new MeasurePosition(written, measure, plan);
        staves.forEach(staff -> staff.write(cursor));
        cursor.moveTo(measure.end());
        written.addIfFilled(plan.barlines.right(measure.end()));
      }
    }
  }

  private Element open(Measure measure, boolean laterMovement) {
    Element written = element.add("measure").set("number", measure.bar().number());
    if (measure.isImplicit()) {
      written.set("implicit", "yes");
    }
    if (laterMovement && measure.start().isZero()) {
      written.add("print").set("new-page", "yes");
    }
    return written;
  }

  private Element attributes(
      MovementPlan plan, Measure measure, List<StaffWriter> staves, @Nullable Metre lastMetre) {
    Element attributes = new Element("attributes");
    boolean opening = lastMetre == null;
    if (opening) {
      attributes.add("divisions", plan.divisions);
    }
    staves.forEach(staff -> staff.addKeyIfNew(attributes, measure.start()));
    if (!measure.bar().metre().equals(lastMetre)) {
      Attributes.addMetre(attributes, measure.bar().metre());
    }
    if (opening && staves.size() > 1) {
      attributes.add("staves", staves.size());
    }
    staves.forEach(staff -> staff.addClefIfNew(attributes, measure.start()));
    if (opening && part.instrument().soundsAbove() != 0) {
      Attributes.addTransposition(attributes, part.instrument().soundsAbove());
    }
    return attributes;
  }

  private List<StaffWriter> writersFor(MovementPlan plan, int count) {
    List<Staff> staves = stavesIn(plan);
    List<StaffWriter> writers = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Staff staff = index < staves.size() ? staves.get(index) : Staff.EMPTY;
      Clef clef = index == 0 ? part.instrument().clef() : Clef.BASS;
      writers.add(new StaffWriter(staff, index + 1, clef, plan, top && index == 0));
    }
    return writers;
  }

  private List<Staff> stavesIn(MovementPlan plan) {
    return plan.movement.part(part.name()).map(Part::staves).orElse(List.of());
  }
}
