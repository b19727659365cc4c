package lydown.printer;

import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Event;
import lydown.music.sign.Metre;
import lydown.music.time.Fraction;

/** A run of notes, spaced for the eye: close within a beat, and wider at each barline. */
final class SpacedNotes {
  private static final int LONGEST_LINE = 110;
  private static final Fraction QUARTER = Fraction.of(1, 4);

  private final Bars bars;
  private final StringBuilder text = new StringBuilder();
  private int lineStart;
  private Fraction barStart;
  private Fraction lastLength = Fraction.ZERO;

  SpacedNotes(Bars bars, Fraction from) {
    this.bars = bars;
    barStart = bars.at(from).start();
  }

  /** A note or rest, with the duration that it states. */
  void note(Event event, String duration, String note) {
    if (!event.isAfterGrace()) {
      Bar bar = barAt(event.start());
      Fraction beat = beatOf(bar.metre());
      boolean quick = lastLength.isBefore(beat) || event.length().isBefore(beat);
      boolean bothQuick = lastLength.isBefore(beat) && event.length().isBefore(beat);
      boolean apart =
          isOnBeat(bar, beat, event.start())
              ? quick || !duration.isEmpty()
              : !bothQuick && !duration.isEmpty();
      if (apart && !lastLength.isZero()) {
        space(1);
      }
    }
    if (text.length() - lineStart > LONGEST_LINE) {
      space(0);
    }
    text.append(duration).append(note);
    lastLength = event.isAfterGrace() ? lastLength : event.length();
  }

  /** Something that stands between spaces, before the music of its time. */
  void leading(Fraction time, String word) {
    barAt(time);
    trailing(word);
  }

  /** The same, but it belongs to the music before its time. */
  void trailing(String word) {
    space(1);
    text.append(word).append(' ');
  }

  String text() {
    return text.toString().strip();
  }

  private Bar barAt(Fraction time) {
    Bar bar = bars.at(time);
    if (bar.start().isAfter(barStart)) {
      barStart = bar.start();
      lastLength = Fraction.ZERO;
      space(2);
    }
    return bar;
  }

  private void space(int width) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    if (end - lineStart > LONGEST_LINE) {
      text.setLength(end);
      lineStart = text.append('\n').length();
    } else if (end > lineStart) {
      text.append(" ".repeat(Math.max(0, end + width - text.length())));
    }
  }

  private static boolean isOnBeat(Bar bar, Fraction beat, Fraction time) {
    return bar.beatAt(time).minus(Fraction.ONE).dividedBy(beat.times(bar.metre().unit())).isWhole();
  }

  private static Fraction beatOf(Metre metre) {
    return metre.unit() > 4 && metre.beats() % 3 == 0 ? Fraction.of(3, metre.unit()) : QUARTER;
  }
}
