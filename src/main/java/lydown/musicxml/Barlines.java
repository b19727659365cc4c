package lydown.musicxml;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lydown.music.Directive;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** A movement's written barlines, repeats and endings, from whichever parts have them. */
final class Barlines {
  private static final Map<String, String> STYLES =
      Map.of(
          "|", "regular",
          "||", "light-light",
          "|.", "light-heavy",
          ".|", "heavy-light",
          ".", "heavy",
          "..", "heavy-heavy",
          ":", "dotted",
          "'", "tick",
          ",", "short");

  private final Map<Fraction, String> styles = new HashMap<>();
  private final Set<Fraction> repeatStarts = new HashSet<>();
  private final Map<Fraction, Integer> repeatEnds = new HashMap<>();
  private final Map<Fraction, String> endingStarts = new HashMap<>();
  private final Map<Fraction, String> endingEnds = new HashMap<>();
  private int passes = 2;
  private String openEnding = "";

  Barlines(List<Directive> directives, Fraction end) {
    styles.put(end, "light-heavy");
    directives.forEach(directive -> note(directive.start(), directive.sign()));
  }

  private void note(Fraction time, Sign sign) {
    if (sign instanceof Barline barline) {
      if (barline.startsRepeat()) {
        repeatStarts.add(time);
      }
      if (barline.endsRepeat()) {
        repeatEnds.putIfAbsent(time, 2);
      }
      if (STYLES.containsKey(barline.picture())) {
        styles.put(time, STYLES.get(barline.picture()));
      }
    } else if (sign instanceof Sign.RepeatStart start) {
      repeatStarts.add(time);
      passes = start.passes();
    } else if (sign instanceof Sign.Ending ending && !endingStarts.containsKey(time)) {
      if (closeEnding(time)) {
        repeatEnds.put(time, passes);
      }
      openEnding = ending.passes().stream().map(String::valueOf).collect(joining(", "));
      endingStarts.put(time, openEnding);
    } else if (sign instanceof Sign.RepeatEnd end) {
      closeEnding(time);
      if (!end.afterEndings()) {
        repeatEnds.putIfAbsent(time, passes);
      }
    }
  }

  private boolean closeEnding(Fraction time) {
    boolean open = !openEnding.isEmpty();
    if (open) {
      endingEnds.put(time, openEnding);
      openEnding = "";
    }
    return open;
  }

  /** Where a measure has to end. The movement's end is among them. */
  Set<Fraction> times() {
    Set<Fraction> times = new HashSet<>(repeatStarts);
    List.of(styles, repeatEnds, endingStarts, endingEnds).forEach(it -> times.addAll(it.keySet()));
    return times;
  }

  Element left(Fraction time) {
    Element barline = new Element("barline").set("location", "left");
    if (repeatStarts.contains(time)) {
      barline.add("bar-style", "heavy-light");
    }
    String ending = endingStarts.get(time);
    if (ending != null) {
      barline.add("ending", ending + ".").set("number", ending).set("type", "start");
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
    String ending = endingEnds.get(time);
    if (ending != null) {
      barline
          .add("ending")
          .set("number", ending)
          .set("type", times != null ? "stop" : "discontinue");
    }
    if (times != null) {
      Element repeat = barline.add("repeat").set("direction", "backward");
      if (times != 2) {
        repeat.set("times", times);
      }
    }
    return barline;
  }
}
