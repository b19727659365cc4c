package lydown.printer;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Where a part's text starts a new line: every four bars, or sooner where they are full. */
final class LineBreaks {
  private static final int BARS = 4;
  private static final int WIDTH = 96;

  private final Bars bars;
  private final NavigableSet<Fraction> possible = new TreeSet<>();

  /** For each voice and stanza, about how many characters come before each bar. */
  private final List<int[]> widths = new ArrayList<>();

  private final List<Fraction> breaks = new ArrayList<>();

  private LineBreaks(Part part, Bars bars) {
    this.bars = bars;
    List<Voice> voices = part.playedVoices().toList();
    for (Voice voice : voices) {
      int[] width = new int[bars.all().size() + 1];
      Event before = null;
      for (Event event : voice.events()) {
        int bar = bars.indexAt(event.start());
        width[bar + 1] += widthOf(event, before);
        boolean restsOn = event instanceof BarRest && before instanceof BarRest;
        before = event;
        if (!restsOn
            && !event.length().isZero()
            && bars.all().get(bar).start().equals(event.start())) {
          possible.add(event.start());
        }
      }
      widths.add(width);
    }
    for (Staff staff : part.staves()) {
      for (Lyrics stanza : staff.lyrics()) {
        int[] width = new int[bars.all().size() + 1];
        stanza
            .syllables()
            .forEach(each -> width[bars.indexAt(each.start()) + 1] += each.text().length() + 1);
        widths.add(width);
      }
    }
    for (int[] width : widths) {
      for (int bar = 1; bar < width.length; bar++) {
        width[bar] += width[bar - 1];
      }
    }
    voices.forEach(voice -> removeCrossed(possible, voice.events()));
  }

  /** The end of each line, the part's own end being the last. */
  static List<Fraction> of(Part part, Bars bars) {
    LineBreaks lines = new LineBreaks(part, bars);
    int from = 0;
    for (Fraction time : lines.possible) {
      int index = bars.indexAt(time);
      if (group(bars.all().get(index), BARS) != group(bars.all().get(from), BARS)) {
        lines.divide(from, index);
        lines.breaks.add(time);
        from = index;
      }
    }
    lines.divide(from, bars.all().size());
    lines.breaks.add(part.end());
    return lines.breaks;
  }

  /** Which group of so many bars it is in, counted from bar 1; a pickup goes with the first. */
  static int group(Bar bar, int size) {
    return Math.max(0, bar.number() - 1) / size;
  }

  /** Keeps only the times at which these events can be cut. */
  static void removeCrossed(NavigableSet<Fraction> times, List<Event> events) {
    for (Event event : events) {
      Fraction next = times.higher(event.start());
      if (next != null && next.isBefore(event.end())) {
        times.subSet(next, event.end()).removeIf(time -> !canCut(event, time));
      }
    }
  }

  private static boolean canCut(Event event, Fraction time) {
    return event instanceof BarRest bars
        && bars.marks().isEmpty()
        && time.minus(bars.start()).dividedBy(bars.barLength()).isWhole();
  }

  /** Halves the bars between two indexes until they fit. */
  private void divide(int from, int to) {
    int widest = widths.stream().mapToInt(width -> width[to] - width[from]).max().orElse(0);
    if (widest <= WIDTH) {
      return;
    }
    int best = -1;
    for (int bar = from + 1; bar < to; bar++) {
      if (possible.contains(bars.all().get(bar).start())
          && (best < 0 || Math.abs(from + to - 2 * bar) <= Math.abs(from + to - 2 * best))) {
        best = bar;
      }
    }
    if (best > 0) {
      divide(from, best);
      breaks.add(bars.all().get(best).start());
      divide(best, to);
    }
  }

  private static int widthOf(Event event, @Nullable Event before) {
    if (event instanceof Directive directive) {
      return directive.sign() instanceof Sign.OfScore || directive.start().isZero() ? 0 : 8;
    }
    int width = before != null && before.length().equals(event.length()) ? 2 : 3;
    if (event instanceof Note note
        && note.heads().size() > 1
        && !(before instanceof Note same && same.heads().equals(note.heads()))) {
      width += note.heads().size() + 2;
    }
    if (!event.marks().isEmpty()) {
      MarkText marks = MarkText.of(event.marks());
      width += marks.before().length() + marks.after("").length();
    }
    return width;
  }
}
