package lydown.music;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lydown.music.mark.LineKind;
import lydown.music.pitch.Interval;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.Sorted;

/**
 * Events in time order, which never overlap but may leave gaps.
 *
 * @param number 1 for the staff's main voice, up to 4
 */
public record Voice(Role role, int number, List<Event> events) {
  /** What a voice is for. */
  public enum Role {
    PLAYED,
    /** Another player's notes, printed small and never played. */
    CUE,
    /** What the part shares with others: directives, and marks on invisible rests. */
    SHARED
  }

  public Voice {
    events = Events.of(events);
  }

  public Stream<Note> notes() {
    return events.stream().filter(Note.class::isInstance).map(Note.class::cast);
  }

  public Stream<Directive> directives() {
    return Events.of(events).directives().stream();
  }

  public Fraction end() {
    return events.isEmpty() ? Fraction.ZERO : events.get(events.size() - 1).end();
  }

  /**
   * The index of the first event that starts at this time or later; after the last if none does.
   */
  public int indexFrom(Fraction time) {
    return Sorted.firstWhere(events, event -> !event.start().isBefore(time));
  }

  public Voice withEvents(List<Event> others) {
    return new Voice(role, number, others);
  }

  /**
   * The notes that can take a syllable, by LilyPond's rule: not graces, and not those that a tie, a
   * slur or (under manual beaming) a beam leads to. A note starts with its first grace.
   */
  public List<Note> syllabicNotes() {
    List<Note> syllabic = new ArrayList<>();
    boolean manual = false;
    boolean slurred = false;
    boolean beamed = false;
    boolean tied = false;
    boolean free = false;
    for (Event event : events) {
      if (event instanceof Directive directive) {
        manual = directive.sign() instanceof Sign.Beaming beaming ? beaming.manual() : manual;
        continue;
      }
      free |= event instanceof Note && !tied && !slurred && !beamed;
      boolean grace = event.length().isZero();
      if (!grace && free && event instanceof Note note) {
        syllabic.add(note);
      }
      free &= grace && !event.isAfterGrace();
      tied = event instanceof Note note && note.isTied();
      slurred = event.starts(LineKind.SLUR) || (slurred && !event.ends(LineKind.SLUR));
      beamed = (beamed || (manual && event.starts(LineKind.BEAM))) && !event.ends(LineKind.BEAM);
    }
    return syllabic;
  }

  /** Its notes and keys, moved. */
  public Voice transposed(Interval interval) {
    return interval.equals(Interval.UNISON) ? this : transposed(time -> interval);
  }

  public Voice transposed(Function<Fraction, Interval> interval) {
    return withEvents(
        events.stream().map(event -> transposed(event, interval.apply(event.start()))).toList());
  }

  private static Event transposed(Event event, Interval interval) {
    if (event instanceof Directive directive && directive.sign() instanceof Key key) {
      return directive.withSign(key.transposed(interval));
    } else if (event instanceof Rest rest) {
      return rest.transposed(interval);
    }
    return event instanceof Note note ? note.transposed(interval) : event;
  }
}
