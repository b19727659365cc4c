package lydown.musicxml;

import lydown.music.time.Fraction;

/** The place in a {@code measure} element at which the next child takes effect. */
final class MeasurePosition {
  final Element element;
  final Measure measure;
  final MovementPlan plan;
  private Fraction now;

  MeasurePosition(Element element, Measure measure, MovementPlan plan) {
    this.element = element;
    this.measure = measure;
    this.plan = plan;
    now = measure.start();
  }

  void moveTo(Fraction time) {
    long distance = plan.duration(now, time);
    if (distance != 0) {
      element.add(distance > 0 ? "forward" : "backup").add("duration", Math.abs(distance));
    }
    now = time;
  }

  /** Tells an element that is written here that it takes effect at that time. */
  void addOffset(Element to, Fraction time) {
    long distance = plan.duration(now, time);
    if (distance != 0) {
      to.add("offset", distance).set("sound", "yes");
    }
  }

  /** Unless they are empty. They take no offset, so it goes to their time. */
  void addAttributes(Element attributes, Fraction time) {
    if (attributes.isFilled()) {
      moveTo(time);
      element.append(attributes);
    }
  }

  /** A note has been written that lasts until then. */
  void reached(Fraction time) {
    now = time;
  }

  /** Whether something at this time is written in this measure; the last also takes its end. */
  boolean covers(Fraction time) {
    return time.isBefore(measure.end()) || measure.end().equals(plan.end);
  }
}
