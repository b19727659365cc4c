package lydown.musicxml;

import java.util.List;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.musicxml.Inserts.Moment;

/**
 * Places both ends of one voice's lines.
 *
 * @param end where a line stops that is never ended, so that it stays in its movement
 */
record LineElements(VoicePlaces places, LineNumbers numbers, Object voice, Fraction end) {
  void add(DrawnLine line) {
    Runnable placing =
        switch (line.kind()) {
          case SLUR, PHRASING_SLUR -> () -> addSlur(line);
          case BEAM -> () -> {};
          case SWELL ->
              line.start().words().isEmpty() ? () -> addWedge(line) : () -> addDashes(line, false);
          case TRILL -> () -> addTrill(line);
          case TEXT -> () -> addDashes(line, true);
          case BRACKET -> () -> addBracket(line);
          case SUSTAIN -> () -> addPedal(line, "start", "damper-pedal");
          case SOSTENUTO -> () -> addPedal(line, "sostenuto", "sostenuto-pedal");
          case UNA_CORDA -> () -> addSoftPedal(line);
        };
    placing.run();
  }

  /** An appoggiatura or acciaccatura is drawn with a slur to its note, though none is written. */
  void addGraceSlurs(List<Event> events) {
    Note first = null;
    for (Event event : events) {
      if (first == null && event instanceof Note note && isSlurredGrace(note.rhythm().grace())) {
        first = note;
      } else if (first != null && !event.length().isZero()) {
        if (event instanceof Note && !(first.starts(LineKind.SLUR) && event.ends(LineKind.SLUR))) {
          int number = numberOf("slur", Rhythm.Grace.APPOGGIATURA);
          places.attach(first.start(), first, slur("start", number));
          places.attach(event.start(), event, slur("stop", number));
        }
        first = null;
      }
    }
  }

  int numberOf(String element, Object kind) {
    return numbers.of(element, List.of(voice, kind));
  }

  private static boolean isSlurredGrace(Rhythm.Grace grace) {
    return grace == Rhythm.Grace.APPOGGIATURA || grace == Rhythm.Grace.ACCIACCATURA;
  }

  private void addSlur(DrawnLine line) {
    TimedMark last = line.end();
    if (last != null) {
      int number = numberOf("slur", line.kind());
      boolean editorial = line.first().marks().contains(Editorial.SLUR);
      places.attach(
          line.from(),
          line.first(),
          VoicePlaces.once(
              it ->
                  it.add("slur")
                      .set("type", "start")
                      .set("number", number)
                      .placed(line.start().placement())
                      .dashedIf(editorial)));
      Event note = last.event();
      places.attach(
          note.starts(line.kind()) ? note.start() : note.end(), note, slur("stop", number));
    }
  }

  private static VoicePlaces.Notation slur(String type, int number) {
    return VoicePlaces.once(it -> it.add("slur").set("type", type).set("number", number));
  }

  /** Its stop stands on the last note that is trilled. */
  private void addTrill(DrawnLine line) {
    int number = numberOf("wavy-line", line.kind());
    places.attach(
        line.from(),
        line.first(),
        VoicePlaces.once(
            notations -> {
              Element ornaments = notations.child("ornaments");
              ornaments.child("trill-mark").placed(line.start().placement());
              ornaments.add("wavy-line").set("type", "start").set("number", number);
            }));
    VoicePlaces.Notation stop =
        VoicePlaces.once(
            it -> it.child("ornaments").add("wavy-line").set("type", "stop").set("number", number));
    if (line.first().length().isZero() && !line.to(end).isAfter(line.from())) {
      places.attach(line.from(), line.first(), stop);
    } else {
      places.attachBefore(line.to(end), stop);
    }
  }

  private void addWedge(DrawnLine line) {
    String type = line.start().trend() == LineStart.Trend.LOUDER ? "crescendo" : "diminuendo";
    mark(opening(line, false), line, "wedge", type);
    mark(closing(line, false, line.to(end)), line, "wedge", "stop");
  }

  private void addDashes(DrawnLine line, boolean usuallyAbove) {
    mark(opening(line, usuallyAbove).italic(line.start().words()), line, "dashes", "start");
    mark(closing(line, usuallyAbove, line.to(end)), line, "dashes", "stop");
  }

  /** It takes in the note on which it ends. */
  private void addBracket(DrawnLine line) {
    TimedMark last = line.end();
    boolean onNote =
        last != null
            && last.time().equals(last.event().start())
            && !last.event().starts(line.kind());
    Direction first = opening(line, true).italic(line.start().words());
    String hook = first.isAbove() ? "down" : "up";
    mark(first, line, "bracket", "start").set("line-end", hook).set("line-type", "solid");
    Fraction to = onNote && last != null ? last.event().end() : line.to(end);
    mark(closing(line, true, to), line, "bracket", "stop").set("line-end", hook);
  }

  private void addPedal(DrawnLine line, String type, String controller) {
    mark(opening(line, false).sounding(controller, "yes"), line, "pedal", type)
        .set("line", "no")
        .set("sign", "yes");
    mark(release(line).sounding(controller, "no"), line, "pedal", "stop")
        .set("line", "no")
        .set("sign", line.end() == null ? "no" : "yes");
  }

  private void addSoftPedal(DrawnLine line) {
    opening(line, false).italic("una corda").sounding("soft-pedal", "yes");
    release(line).italic(line.end() == null ? "" : "tre corde").sounding("soft-pedal", "no");
  }

  private Element mark(Direction direction, DrawnLine line, String element, String type) {
    return direction
        .content()
        .add(element)
        .set("type", type)
        .set("number", numberOf(element, line.kind()));
  }

  private Direction opening(DrawnLine line, boolean usuallyAbove) {
    return direction(line, usuallyAbove, places.momentOf(line.from(), line.first()));
  }

  private Direction closing(DrawnLine line, boolean usuallyAbove, Fraction time) {
    TimedMark last = line.end();
    Event event = last == null ? line.first() : last.event();
    Moment written = places.momentOf(time, event);
    // It has to come before the start of the next, even if that stands on an after-grace.
    return direction(
        line, usuallyAbove, time.isAfter(line.from()) ? new Moment(time, true, -1) : written);
  }

  /** Unlike the end of a line, its sign stands under the note on which it is written. */
  private Direction release(DrawnLine line) {
    TimedMark last = line.end();
    return direction(
        line,
        false,
        last == null
            ? Moment.closing(end)
            : new Moment(last.time(), places.momentOf(last.time(), last.event()).closing(), -1));
  }

  private Direction direction(DrawnLine line, boolean usuallyAbove, Moment moment) {
    Direction direction = Direction.at(line.start().placement(), usuallyAbove, places.staff());
    places.inserts().add(moment, direction);
    return direction;
  }
}
