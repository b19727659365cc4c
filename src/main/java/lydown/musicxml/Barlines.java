package lydown.musicxml;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** A movement's written barlines, repeats and endings. They are added in time order. */
final class Barlines {
  private static final int TWICE = 2;
  private static final Map<String, String> STYLES =
      Map.of(
          "", "none",
          "|", "regular",
          "||", "light-light",
          "|.", "light-heavy",
          ".|", "heavy-light",
          ".", "heavy",
          "..", "heavy-heavy",
          ":", "dotted",
          ",", "short");

  private final Fraction end;
  private final Map<Fraction, String> styles = new HashMap<>();
  private final NavigableSet<Fraction> repeatStarts = new TreeSet<>();
  private final NavigableMap<Fraction, Integer> repeatEnds = new TreeMap<>();
  private final Map<Fraction, Sign.Ending> endingStarts = new HashMap<>();
  private final Map<Fraction, Sign.Ending> endingEnds = new HashMap<>();
  private final Deque<Integer> openRepeats = new ArrayDeque<>();
  private Sign.@Nullable Ending openEnding;

  Barlines(Fraction end, @Nullable Barline last) {
    this.end = end;
    if (last != null) {
      addStyle(end, last);
    }
  }

  void add(Fraction time, Barline barline) {
    if (barline.startsRepeat()) {
      repeatStarts.add(time);
    }
    if (barline.endsRepeat()) {
      repeatEnds.putIfAbsent(time, TWICE);
    }
    addStyle(time, barline);
  }

  void startRepeat(Fraction time, int passes) {
    repeatStarts.add(time);
    openRepeats.push(passes);
  }

  void startEnding(Fraction time, Sign.Ending ending) {
    if (endingStarts.putIfAbsent(time, ending) == null) {
      closeEnding(time, true);
      openEnding = ending;
    }
  }

  void endRepeat(Fraction time, boolean afterEndings) {
    if (afterEndings) {
      closeEnding(time, false);
    } else {
      repeatEnds.putIfAbsent(time, passes());
    }
    openRepeats.poll();
  }

  /** A reader takes a repeat with no opening sign back to the very first movement. */
  void keepRepeatsFrom(Fraction start) {
    Fraction closing = repeatEnds.higherKey(start);
    if (closing != null && repeatStarts.subSet(start, closing).isEmpty()) {
      repeatStarts.add(start);
    }
  }

  /** Where a measure has to end. The movement's end is among them. */
  Set<Fraction> times() {
    Set<Fraction> times = new HashSet<>(styles.keySet());
    times.removeIf(time -> "none".equals(styles.get(time)));
    List.of(repeatEnds, endingStarts, endingEnds).forEach(it -> times.addAll(it.keySet()));
    times.addAll(repeatStarts);
    times.add(end);
    return times;
  }

  Element left(Fraction time) {
    Element barline = new Element("barline").set("location", "left");
    if (repeatStarts.contains(time)) {
      barline.add("bar-style", "heavy-light");
    }
    Sign.Ending ending = endingStarts.get(time);
    if (ending != null) {
      barline.add("ending", ending.label()).set("number", numbers(ending)).set("type", "start");
    }
    if (repeatStarts.contains(time)) {
      barline.add("repeat").set("direction", "forward");
    }
    return barline;
  }

  Element right(Fraction time) {
    Element barline = new Element("barline").set("location", "right");
    Integer times = repeatEnds.get(time);
    String style = times != null ? "light-heavy" : styles.get(time);
    if (style != null) {
      barline.add("bar-style", style);
    }
    Sign.Ending ending = endingEnds.get(time);
    if (ending != null) {
      barline
          .add("ending")
          .set("number", numbers(ending))
          .set("type", times != null ? "stop" : "discontinue");
    }
    if (times != null) {
      Element repeat = barline.add("repeat").set("direction", "backward");
      if (times != TWICE) {
        repeat.set("times", times);
      }
    }
    return barline;
  }

  private void addStyle(Fraction time, Barline barline) {
    String style = STYLES.get(barline.picture());
    if (style != null) {
      styles.put(time, style);
    }
  }

  /** The ending that is written last leads back too, unless it has the last pass. */
  private void closeEnding(Fraction time, boolean anotherFollows) {
    if (openEnding != null) {
      endingEnds.put(time, openEnding);
      if (anotherFollows || !openEnding.passes().contains(passes())) {
        repeatEnds.put(time, passes());
      }
      openEnding = null;
    }
  }

  private int passes() {
    return Objects.requireNonNullElse(openRepeats.peek(), TWICE);
  }

  private static String numbers(Sign.Ending ending) {
    return ending.passes().stream().map(String::valueOf).collect(joining(", "));
  }
}
