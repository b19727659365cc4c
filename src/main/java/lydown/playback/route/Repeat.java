package lydown.playback.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.Staff;
import lydown.music.notation.Signposts;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** A repeated passage, from its start to the end of its last ending. */
record Repeat(Fraction start, Fraction end, int passes, List<Ending> endings) {
  /** An ending reaches to the next one, or to the end of the repeat. */
  record Ending(Fraction start, List<Integer> passes) {}

  /** Whichever parts have the signs; by their starts, and outer repeats before inner ones. */
  static List<Repeat> allIn(Movement movement, Signposts signs) {
    List<Repeat> counted =
        movement.parts().stream()
            .flatMap(part -> part.staves().stream())
            .flatMap(staff -> counted(staff).stream())
            .distinct()
            .toList();
    List<Repeat> all = new ArrayList<>(counted);
    all.addAll(betweenBarlines(movement.directives(), counted, signs.freshStarts()));
    all.sort(
        Comparator.comparing(Repeat::start).thenComparing(Repeat::end, Comparator.reverseOrder()));
    return all;
  }

  Stretch body() {
    return new Stretch(start, endings.isEmpty() ? end : endings.get(0).start());
  }

  /** The ending of that pass: an empty stretch if it has none. */
  Stretch ending(int pass) {
    for (int index = 0; index < endings.size(); index++) {
      Ending ending = endings.get(index);
      if (ending.passes().contains(pass)) {
        return new Stretch(
            ending.start(), index + 1 < endings.size() ? endings.get(index + 1).start() : end);
      }
    }
    return new Stretch(end, end);
  }

  private static List<Repeat> counted(Staff staff) {
    List<Repeat> closed = new ArrayList<>();
    Deque<Repeat> open = new ArrayDeque<>();
    for (Directive directive : staff.directives()) {
      Fraction time = directive.start();
      if (directive.sign() instanceof Sign.RepeatStart start) {
        open.push(new Repeat(time, time, start.passes(), new ArrayList<>()));
      } else if (directive.sign() instanceof Sign.Ending ending && !open.isEmpty()) {
        open.element().endings.add(new Ending(time, ending.passes()));
      } else if (directive.sign() instanceof Sign.RepeatEnd && !open.isEmpty()) {
        Repeat repeat = open.pop();
        closed.add(new Repeat(repeat.start, time, repeat.passes, List.copyOf(repeat.endings)));
      }
    }
    return closed;
  }

  /** A closing sign with no opening one goes back to the repeat before it, or to a fresh start. */
  private static List<Repeat> betweenBarlines(
      List<Directive> directives, List<Repeat> counted, List<Fraction> freshStarts) {
    NavigableSet<Fraction> starts = new TreeSet<>(freshStarts);
    NavigableSet<Fraction> ends = new TreeSet<>();
    for (Directive directive : directives) {
      if (directive.sign() instanceof Barline barline) {
        if (barline.startsRepeat() || barline.endsRepeat()) {
          starts.add(directive.start());
        }
        if (barline.endsRepeat()) {
          ends.add(directive.start());
        }
      }
    }
    for (Repeat repeat : counted) {
      // Another part may spell the same repeat with barlines.
      starts.add(repeat.end);
      ends.remove(repeat.end);
      repeat.endings.forEach(ending -> ends.remove(ending.start()));
    }
    List<Repeat> repeats = new ArrayList<>();
    for (Fraction end : ends) {
      Fraction start = starts.lower(end);
      if (start != null) {
        repeats.add(new Repeat(start, end, 2, List.of()));
      }
    }
    return repeats;
  }
}
