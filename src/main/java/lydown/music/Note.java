package lydown.music;

import java.util.List;
import lydown.music.mark.Mark;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/**
 * A note, or a chord when it has several heads. Pitches are as printed, after any transposition.
 */
public record Note(Fraction start, Rhythm rhythm, List<Head> heads, List<Mark> marks, Span span)
    implements Event {
  /** One pitch of the note. */
  public record Head(Pitch pitch, Accidental accidental) {}

  /** Whether and how the accidental is shown. */
  public enum Accidental {
    AS_NEEDED,
    FORCED,
    CAUTIONARY,
    FICTA
  }

  public List<Pitch> pitches() {
    return heads.stream().map(Head::pitch).toList();
  }

  /** Whether a tie leads from it to the voice's next note. */
  public boolean isTied() {
    return marks.contains(Mark.Link.TIE);
  }

  public boolean isGrace() {
    return rhythm.isGrace();
  }

  @Override
  public Fraction length() {
    return rhythm.length();
  }

  @Override
  public Note at(Fraction time) {
    return new Note(time, rhythm, heads, marks, span);
  }

  @Override
  public Note withMarks(List<Mark> others) {
    return new Note(start, rhythm, heads, List.copyOf(others), span);
  }

  public Note transposed(Interval interval) {
    List<Head> moved =
        heads.stream()
            .map(head -> new Head(head.pitch.transposed(interval), head.accidental))
            .toList();
    return new Note(start, rhythm, moved, marks, span);
  }
}
