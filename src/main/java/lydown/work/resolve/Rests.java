package lydown.work.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Rest;
import lydown.music.sign.Metre;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.syntax.Item;
import lydown.text.Span;

/** Whole-bar rests, and the rests that fill the gap up to a bar indicator. */
final class Rests {
  private final Cursor cursor;
  private final Findings findings;
  private final boolean visibleGaps;

  Rests(Cursor cursor, Findings findings, boolean visibleGaps) {
    this.cursor = cursor;
    this.findings = findings;
    this.visibleGaps = visibleGaps;
  }

  void written(Item.BarRest rest) {
    wholeBars(rest.count(), rest.visible(), rest.span());
  }

  /** Global music may change the metre in the middle of them. */
  private void wholeBars(int count, boolean visible, Span span) {
    for (int left = count; left > 0; ) {
      Fraction now = cursor.now();
      int bars = cursor.signatures().barsInOneMetre(now, left);
      Fraction barLength = cursor.signatures().metreAt(now).barLength();
      cursor.sound(new BarRest(now, barLength, bars, visible, List.of(), span), false);
      left -= bars;
    }
  }

  void upTo(Item.BarIndicator place) {
    Bar bar = cursor.signatures().numbered(place.bar(), cursor.now()).orElse(null);
    if (bar == null) {
      findings.error(place.span(), "there is no bar " + place.bar() + " to go to");
      return;
    }
    Fraction beats = Fraction.of(place.beat()).minus(bar.beatAt(bar.start())).max(Fraction.ZERO);
    Fraction target = bar.start().plus(beats.dividedBy(Fraction.of(bar.metre().unit())));
    if (bar.metre().isMetered() && !target.isBefore(bar.end())) {
      findings.error(
          place.span(),
          "bar " + place.bar() + " is in " + bar.metre() + " and has no beat " + place.beat());
    } else {
      upTo(target, place.span());
    }
  }

  void upTo(Fraction target, Span span) {
    if (target.isBefore(cursor.now())) {
      Metre metre = cursor.signatures().metreAt(target);
      findings.error(
          span,
          "the music is already "
              + metre.describe(cursor.now().minus(target))
              + " past this place");
      return;
    }
    while (cursor.now().isBefore(target)) {
      Fraction now = cursor.now();
      Bar bar = cursor.signatures().barAt(now);
      Fraction stop = bar.end().isAfter(now) ? bar.end().min(target) : target;
      if (bar.start().equals(now) && stop.minus(now).equals(bar.metre().barLength())) {
        wholeBars(1, visibleGaps, span);
      } else {
        partOfBar(stop.minus(now), stop.equals(bar.end()), bar.metre(), span);
      }
    }
  }

  /** Rests that lead up to a barline grow longer; those that start a bar grow shorter. */
  private void partOfBar(Fraction length, boolean endsBar, Metre metre, Span span) {
    boolean compound = metre.beats() % 3 == 0 && (metre.beats() > 3 || metre.unit() > 4);
    List<NoteValue> values = new ArrayList<>();
    for (NoteValue value : NoteValue.filling(length)) {
      boolean split = value.dots() == 1 && !compound && value.log() < NoteValue.SHORTEST;
      values.addAll(
          split
              ? List.of(NoteValue.of(value.log(), 0), NoteValue.of(value.log() + 1, 0))
              : List.of(value));
    }
    if (endsBar) {
      Collections.reverse(values);
    }
    values.forEach(
        value ->
            cursor.sound(
                new Rest(cursor.now(), Rhythm.of(value), visibleGaps, List.of(), span), false));
  }
}
