package lydown.importing.source;

import java.util.List;
import lydown.music.Note;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/**
 * One note head or rest, as the file has it.
 *
 * @param at from the bar's start
 * @param head null for a rest
 * @param stem 1 for up, -1 for down, 0 for none or unknown
 */
public record SourceNote(
    Fraction at,
    boolean inChord,
    String voice,
    int staff,
    Rhythm rhythm,
    Note.@Nullable Head head,
    Size size,
    int stem,
    Beamed beam,
    Notations notations,
    List<SourceSyllable> syllables) {
  /** How it is printed. */
  public enum Size {
    USUAL,
    SMALL,
    HIDDEN
  }

  /** Its place under its outermost beam. */
  public enum Beamed {
    NOT,
    FIRST,
    LATER
  }
}
