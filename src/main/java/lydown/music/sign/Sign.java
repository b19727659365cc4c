package lydown.music.sign;

import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import org.jspecify.annotations.Nullable;

/** What a {@link Directive} says. */
public sealed interface Sign
    permits Key,
        Metre,
        Sign.Clef,
        Sign.Tempo,
        Sign.Partial,
        Sign.BarNumber,
        Sign.Barline,
        Sign.RepeatStart,
        Sign.Ending,
        Sign.RepeatEnd,
        Sign.Navigation,
        Sign.Break,
        Sign.RehearsalMark,
        Sign.PartName,
        Sign.Beaming,
        Sign.Stems,
        Sign.StaffChange,
        Sign.CueClef,
        Sign.Command {

  /** By LilyPond's name, such as {@code treble_8}. */
  record Clef(String name) implements Sign {}

  /** Words, a speed, or both. One that is not {@code printed} only sets the playback speed. */
  record Tempo(String text, @Nullable Speed speed, boolean printed) implements Sign {}

  /** So many beats of that value in a minute. */
  record Speed(NoteValue beat, int perMinute) {}

  /** The bar ends after this length. At the very start it is a pickup. */
  record Partial(Fraction length) implements Sign {}

  /** The number of the bar in which it stands. */
  record BarNumber(int number) implements Sign {}

  /** A written barline, by LilyPond's name: {@code ||}, {@code :|.}; empty for an invisible one. */
  record Barline(String type) implements Sign {
    public boolean startsRepeat() {
      return type.endsWith(":") && type.length() > 1;
    }

    public boolean endsRepeat() {
      return type.startsWith(":") && type.length() > 1;
    }
  }

  /** Opens a counted repeat, which any {@link Ending}s and then a {@link RepeatEnd} follow. */
  record RepeatStart(int passes) implements Sign {}

  /**
   * Starts the ending for these passes, counted from 1. An earlier ending stops here and repeats.
   */
  record Ending(int firstPass, int lastPass) implements Sign {}

  /** Closes a counted repeat: its last ending or, if it has none, its body. */
  record RepeatEnd(boolean afterEndings) implements Sign {}

  /** Marks that tell the player where to go. */
  enum Navigation implements Sign {
    SEGNO,
    SEGNO_BELOW,
    DAL_SEGNO,
    DAL_SEGNO_AD_LIB,
    DA_CAPO,
    DA_CAPO_AL_FINE,
    FINE,
    END_OF_FIRST_PART;

    /** Whether it marks a place to go to, and so belongs to the music after it. */
    public boolean isTarget() {
      return this == SEGNO || this == SEGNO_BELOW;
    }
  }

  /** A forced break. */
  enum Break implements Sign {
    LINE,
    PAGE
  }

  /** The movement's rehearsal letter with this number, counted from 1. */
  record RehearsalMark(int number) implements Sign {
    /** Stands only in a part on its own; a book has them all numbered. */
    public static final RehearsalMark NEXT = new RehearsalMark(0);
  }

  /** A name above the staff; an empty one means the part's title. */
  record PartName(String text, Mark.Alignment alignment) implements Sign {}

  /** Whether only written beams are drawn from here on. */
  record Beaming(boolean manual) implements Sign {}

  /** From here the voice is drawn as voice 1 to 4 of several, or with 0 as the only one. */
  record Stems(int voice) implements Sign {}

  /** From here the voice stands on this staff of its part: 0 is the upper. */
  record StaffChange(int staff) implements Sign {}

  /** The clef for cue notes; an empty name returns to the staff's own. */
  record CueClef(String name) implements Sign {}

  /**
   * LilyPond code that only changes the look.
   *
   * @param lasting it stays in force, so an excerpt of later bars has to repeat it
   */
  record Command(String code, boolean lasting) implements Sign {}
}
