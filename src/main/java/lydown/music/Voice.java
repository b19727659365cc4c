package lydown.music;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    /** Directives alone, which the part shares with others: global music, their repeats. */
    SHARED
  }

  public Stream<Note> notes() {
    return events.stream().filter(Note.class::isInstance).map(Note.class::cast);
  }

  public Stream<Directive> directives() {
    return events.stream().filter(Directive.class::isInstance).map(Directive.class::cast);
  }

  public Fraction end() {
    return events.isEmpty() ? Fraction.ZERO : events.get(events.size() - 1).end();
  }

  public Voice withEvents(List<Event> others) {
    return new Voice(role, number, List.copyOf(others));
  }

  /**
   * The notes that can take a syllable, by LilyPond's rule: not graces, and not those that a tie, a
   * slur or (under manual beaming) a beam leads to.
   */
  public List<Note> syllabicNotes() {
    List<Note> syllabic = new ArrayList<>();
    boolean manual = false;
    boolean slurred = false;
    boolean beamed = false;
    @Nullable Note tiedFrom = null;
    for (Event event : events) {
      if (event instanceof Directive directive) {
        manual = directive.sign() instanceof Sign.Beaming beaming ? beaming.manual() : manual;
      } else if (!(event instanceof Note grace && grace.isGrace())) {
        if (event instanceof Note note && tiedFrom == null && !slurred && !beamed) {
          syllabic.add(note);
        }
        List<Mark> marks = event.marks();
        tiedFrom = event instanceof Note note && note.isTied() ? note : null;
        slurred =
            marks.contains(Mark.Link.SLUR_START)
                || (slurred && !marks.contains(Mark.Link.SLUR_END));
        beamed =
            (beamed || (manual && marks.contains(Mark.Link.BEAM_START)))
                && !marks.contains(Mark.Link.BEAM_END);
      }
    }
    return syllabic;
  }
}
