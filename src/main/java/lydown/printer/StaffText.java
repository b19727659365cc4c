package lydown.printer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Voice;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** Writes one staff a line at a time: its voices where there are several, and their words. */
final class StaffText {
  private static final int WIDTH = 88;

  private final List<VoiceText> voices = new ArrayList<>();
  private final LaneText lanes;
  private final Fraction end;

  /** From each of these times on there are several voices, or one. */
  private final NavigableMap<Fraction, Boolean> divided = new TreeMap<>();

  private final StringBuilder out;
  private final StringBuilder line = new StringBuilder();
  private boolean lineHasMusic;
  private String margin = "";
  private Fraction now = Fraction.ZERO;

  /** The voices hold only what is to be written, and the first is voice 1. */
  StaffText(List<Voice> played, Fraction end, VoiceText.Pen pen, StringBuilder out) {
    this.end = end;
    this.out = out;
    lanes = pen.lanes();
    played.forEach(voice -> voices.add(new VoiceText(voice.number(), voice.events(), pen)));
    findDivisions(played);
  }

  /** Writes on to that time, after a hand's sign or a bar indicator. */
  void line(String hand, String indicator, Fraction time, boolean isLast) {
    if (!now.isBefore(end) && !now.isZero()) {
      return;
    }
    Fraction stop = isLast ? end : time.min(end);
    margin = " ".repeat(hand.length());
    line.append(hand).append(indicator);
    do {
      Fraction next = divided.higherKey(now);
      Fraction to = next == null ? stop : next.min(stop);
      if (divided.floorEntry(now).getValue()) {
        together(to, to.equals(next) || to.equals(end));
      } else {
        add(voices.get(0).upTo(to, to.equals(end), true));
      }
      now = to;
    } while (now.isBefore(stop));
    endLine(lanes.words(1, now));
  }

  private void together(Fraction to, boolean unites) {
    boolean isEnd = to.equals(end);
    Map<Integer, String> texts = new TreeMap<>();
    int width = 0;
    for (VoiceText voice : voices) {
      voice.enterAt(divided.floorKey(now));
      if (voice.number() == 1 || voice.showsBefore(isEnd ? null : to)) {
        String text = voice.upTo(to, isEnd, voice.number() == 1 || !unites);
        texts.put(voice.number(), voice.number() + ": " + text);
        width += text.length() + 5;
      }
    }
    boolean stacked = width > WIDTH / 2 || !unites || !divided.containsKey(now);
    List<String> waiting = lanes.words(1, now);
    if (lineHasMusic && (stacked || !waiting.isEmpty() || line.length() + width > WIDTH)) {
      endLine(waiting);
    }
    int indent = Math.max(margin.length(), lineHasMusic ? 0 : line.length());
    int left = texts.size();
    for (Map.Entry<Integer, String> voice : texts.entrySet()) {
      line.append(line.isEmpty() ? " ".repeat(indent) : "");
      add(voice.getValue());
      List<String> words = lanes.words(voice.getKey(), to);
      boolean closes = --left == 0 && unites && !isEnd;
      if (closes && (words.isEmpty() || voice.getKey() == 1)) {
        line.append(" u:");
        closes = false;
      }
      if (stacked || !words.isEmpty()) {
        endLine(words);
      }
      if (closes) {
        out.append(margin).append("u:\n");
      }
    }
  }

  private void add(String text) {
    if (lineHasMusic && line.length() + text.length() > WIDTH) {
      endLine(lanes.words(1, now));
    }
    line.append(lineHasMusic ? "  " : line.isEmpty() ? margin : "");
    line.append(text.replace("\n", "\n" + margin + "   "));
    lineHasMusic = true;
  }

  private void endLine(List<String> words) {
    if (!line.isEmpty()) {
      out.append(line.toString().stripTrailing()).append('\n');
    }
    words.forEach(each -> out.append(each).append('\n'));
    line.setLength(0);
    lineHasMusic = false;
  }

  /** Each voice switch has left its stems in the model, so those tell where the switches were. */
  private void findDivisions(List<Voice> played) {
    NavigableMap<Fraction, Boolean> firstIsOneOfSeveral =
        new TreeMap<>(Map.of(Fraction.ZERO, false));
    NavigableSet<Fraction> times = new TreeSet<>(Set.of(Fraction.ZERO));
    for (Voice voice : played) {
      for (Event event : voice.events()) {
        if (event instanceof Directive directive && directive.sign() instanceof Sign.Stems stems) {
          times.add(event.start());
          if (voice.number() == 1) {
            firstIsOneOfSeveral.put(event.start(), stems.voice() != 0);
          }
        }
      }
    }
    times.removeIf(time -> !time.isZero() && !time.isBefore(end));
    played.forEach(voice -> LineBreaks.removeCrossed(times, voice.events()));
    times.forEach(time -> divided.put(time, firstIsOneOfSeveral.floorEntry(time).getValue()));
    for (Voice voice : played.subList(1, played.size())) {
      for (Event event : voice.events()) {
        if (!VoiceText.waitsForNote(event) && !VoiceText.isBreath(event) && !event.isAfterGrace()) {
          divided.put(divided.floorKey(event.start()), true);
        }
      }
    }
  }
}
