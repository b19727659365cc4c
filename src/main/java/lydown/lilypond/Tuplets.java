package lydown.lilypond;

import java.util.Objects;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/** Divides a run of tuplet notes into the groups that get a number each. */
final class Tuplets {
  private static final Fraction BEAT = Fraction.of(1, 4);

  private Rhythm.@Nullable Tuplet open;
  private Fraction written = Fraction.ZERO;
  private Fraction first = Fraction.ZERO;
  private Fraction shortest = Fraction.ZERO;

  static @Nullable Rhythm rhythmOf(Event event) {
    return event instanceof Note note
        ? note.rhythm()
        : event instanceof Rest rest ? rest.rhythm() : null;
  }

  /** Closes the open group unless what comes next goes on with it, and opens a new one. */
  void before(Rhythm.@Nullable Tuplet tuplet, Output out) {
    if (Objects.equals(open, tuplet)) {
      return;
    } else if (open != null) {
      out.word("}");
    }
    open = tuplet;
    written = Fraction.ZERO;
    if (tuplet != null) {
      out.word("\\tuplet " + tuplet.actual() + "/" + tuplet.normal() + " {");
    }
  }

  /** Closes the group once it holds its count of some plain value. */
  void after(Rhythm rhythm, boolean endsBar, Output out) {
    if (open == null) {
      return;
    }
    Fraction plain = NoteValue.of(rhythm.value().log(), 0).length();
    first = written.isZero() ? plain : first;
    shortest = written.isZero() ? plain : shortest.min(plain);
    written = written.plus(rhythm.value().length());
    Fraction unit = written.dividedBy(Fraction.of(open.actual()));
    boolean whole = Long.bitCount(unit.denominator()) == 1 && !unit.isBefore(shortest);
    if (endsBar || (whole && !(unit.isBefore(first) && unit.times(open.normal()).isBefore(BEAT)))) {
      before(null, out);
    }
  }
}
