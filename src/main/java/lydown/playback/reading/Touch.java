package lydown.playback.reading;

import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** How one note is played. {@link PartMarks} fills it in. */
final class Touch {
  /** An ornament, and the written time that it may take. */
  record Embellishment(Ornament.Kind kind, Fraction from, Fraction to) {}

  /** Repetitions of that value: of the first note, or of the two in turn. */
  record Repetition(int log, Note first, Note second) {}

  /** Added to its velocity. */
  int attack;

  /** The share of its length for which it sounds. */
  double held = 1;

  boolean beforeBreath;
  boolean ringsOn;
  boolean arrivesTied;
  Mark.@Nullable Arpeggio arpeggio;
  @Nullable Embellishment ornament;
  @Nullable Repetition tremolo;
  @Nullable Note slidesTo;
}
