package lydown.music.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.music.Bars;
import lydown.music.Event;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.music.time.Rhythm.Tuplet;
import org.jspecify.annotations.Nullable;

/** Divides a voice's tuplet notes into the groups that get a number each. */
public final class TupletGroups {
  private static final Fraction BEAT = Fraction.of(1, 4);

  /** One bracket, over the events from index {@code first} to {@code last}, both included. */
  public record Group(Tuplet tuplet, int depth, int first, int last) {}

  /** A note or an inner group, with its length and plain value as they look inside its tuplet. */
  private record Member(
      int first, int last, @Nullable Tuplet tuplet, int depth, Fraction written, Fraction plain) {}

  private final List<Event> events;
  private final Bars bars;
  private final Map<Integer, List<Group>> starting = new HashMap<>();
  private final Map<Integer, List<Group>> ending = new HashMap<>();

  public TupletGroups(List<Event> events, Bars bars) {
    this.events = events;
    this.bars = bars;
    List<Member> members = new ArrayList<>();
    for (int at = 0; at < events.size(); at++) {
      Rhythm rhythm = events.get(at).writtenRhythm().orElse(null);
      if (rhythm != null && rhythm.tuplet() != null && !rhythm.isGrace()) {
        NoteValue value = rhythm.value();
        members.add(
            new Member(
                at,
                at,
                rhythm.tuplet(),
                rhythm.tuplets().size(),
                value.length(),
                NoteValue.of(value.log(), 0).length()));
      }
    }
    for (int depth = members.stream().mapToInt(Member::depth).max().orElse(0); depth > 0; depth--) {
      members = grouped(members, depth);
    }
  }

  /** Those that open with the event of this index, the outermost first. */
  public List<Group> startingAt(int index) {
    return starting.getOrDefault(index, List.of());
  }

  /** Those that close with it, the innermost first. */
  public List<Group> endingAt(int index) {
    return ending.getOrDefault(index, List.of());
  }

  /** Replaces the members of this depth by their groups. */
  private List<Member> grouped(List<Member> members, int depth) {
    List<Member> result = new ArrayList<>();
    for (int at = 0; at < members.size(); at++) {
      Member first = members.get(at);
      Tuplet tuplet = first.tuplet();
      if (first.depth() != depth || tuplet == null) {
        result.add(first);
        continue;
      }
      Fraction written = first.written();
      Fraction shortest = first.plain();
      while (at + 1 < members.size()
          && goesOn(members.get(at), members.get(at + 1), tuplet)
          && !isFull(tuplet, written, first.plain(), shortest)) {
        Member next = members.get(++at);
        written = written.plus(next.written());
        shortest = shortest.min(next.plain());
      }
      Group group = new Group(tuplet, depth, first.first(), members.get(at).last());
      starting.computeIfAbsent(group.first(), index -> new ArrayList<>()).add(0, group);
      ending.computeIfAbsent(group.last(), index -> new ArrayList<>()).add(group);
      Fraction length = written.times(tuplet.scale());
      result.add(
          new Member(
              group.first(),
              group.last(),
              tuplet.outer(),
              depth - 1,
              length,
              NoteValue.of(NoteValue.filling(length).get(0).log(), 0).length()));
    }
    return result;
  }

  /** Only a chosen grouping crosses a barline. */
  private boolean goesOn(Member before, Member next, Tuplet tuplet) {
    Fraction time = events.get(next.first()).start();
    return tuplet.equals(next.tuplet())
        && events.get(before.last()).end().equals(time)
        && (tuplet.group() != null || !bars.at(time).start().equals(time));
  }

  /** Unless its length is chosen, a group is full once it holds its count of some plain value. */
  private static boolean isFull(
      Tuplet tuplet, Fraction written, Fraction first, Fraction shortest) {
    NoteValue chosen = tuplet.group();
    if (chosen != null) {
      return !written.times(tuplet.scale()).isBefore(chosen.length());
    }
    Fraction unit = written.dividedBy(Fraction.of(tuplet.actual()));
    boolean whole = Long.bitCount(unit.denominator()) == 1 && !unit.isBefore(shortest);
    return whole && !(unit.isBefore(first) && unit.times(tuplet.normal()).isBefore(BEAT));
  }
}
