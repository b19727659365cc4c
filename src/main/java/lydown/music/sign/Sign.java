package lydown.music.sign;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.music.code.UserCode;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import org.jspecify.annotations.Nullable;

/** What a directive says. Each kind tells by its interface how far it reaches. */
public sealed interface Sign {
  /** A new kind of sign does not compile until each writer says what it does with it. */
  interface Visitor {
    void visit(Clef clef);

    void visit(Key key);

    void visit(Ottava ottava);

    void visit(Transposition transposition);

    void visit(Metre metre);

    void visit(Tempo tempo);

    void visit(Partial partial);

    void visit(BarNumber number);

    void visit(Barline barline);

    void visit(RepeatStart start);

    void visit(Ending ending);

    void visit(RepeatEnd end);

    void visit(Navigation navigation);

    void visit(Break forced);

    void visit(RehearsalMark mark);

    void visit(Beaming beaming);

    void visit(Stems stems);

    void visit(StemDirection direction);

    void visit(StaffChange change);

    void visit(CueClef clef);

    void visit(NoteSize size);

    void visit(HiddenNotes notes);

    void visit(PartName name);

    void visit(Breath breath);

    void visit(Command command);
  }

  void accept(Visitor visitor);

  /** It is the same for all staves, whichever of them has it. */
  sealed interface OfScore extends Sign
      permits Metre,
          Barline,
          Tempo,
          Partial,
          BarNumber,
          RepeatStart,
          Ending,
          RepeatEnd,
          Navigation,
          Break,
          RehearsalMark {}

  /** It holds for all voices of its staff, until the next of its kind. */
  sealed interface OfStaff extends Sign permits Clef, Key, Ottava, Transposition {}

  /** It holds for its voice, until the next of its kind. */
  sealed interface OfVoice extends Sign {}

  /** The notes sound so many octaves higher than they stand; 0 ends the octave line. */
  record Ottava(int octaves) implements OfStaff {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Words, a speed, or both. One that is not {@code printed} only sets the playback speed. */
  record Tempo(String text, @Nullable Speed speed, boolean printed) implements OfScore {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** So many beats of that value in a minute. */
  record Speed(NoteValue beat, int perMinute) {}

  /** The bar ends after this length. At the very start it is a pickup. */
  record Partial(Fraction length) implements OfScore {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The number of the bar in which it stands. */
  record BarNumber(int number) implements OfScore {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Opens a counted repeat, which any {@link Ending}s and then a {@link RepeatEnd} follow. */
  record RepeatStart(int passes) implements OfScore {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Starts the ending for these passes, counted from 1 and in rising order. An earlier ending stops
   * here and repeats.
   */
  record Ending(List<Integer> passes) implements OfScore {
    public Ending(int firstPass, int lastPass) {
      this(IntStream.rangeClosed(firstPass, lastPass).boxed().toList());
    }

    /** The one that the first pass takes is written first. */
    public boolean isFirst() {
      return passes.contains(1);
    }

    /** As it is printed: "1.", "1.-3." or "1., 3.". */
    public String label() {
      int last = passes.size() - 1;
      return last > 0 && passes.get(last) - passes.get(0) == last
          ? passes.get(0) + ".-" + passes.get(last) + "."
          : passes.stream().map(pass -> pass + ".").collect(Collectors.joining(", "));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Closes a counted repeat: its last ending or, if it has none, its body. */
  record RepeatEnd(boolean afterEndings) implements OfScore {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Marks that tell the player where to go. */
  enum Navigation implements OfScore {
    SEGNO(""),
    SEGNO_BELOW(""),
    CODA("Coda"),
    TO_CODA("To Coda"),
    DAL_SEGNO("Dal segno"),
    DAL_SEGNO_AD_LIB("Dal segno ad lib."),
    DAL_SEGNO_AL_FINE("Dal segno al fine"),
    DAL_SEGNO_AL_CODA("Dal segno al coda"),
    DA_CAPO("Da capo"),
    DA_CAPO_AL_FINE("Da capo al fine"),
    DA_CAPO_AL_CODA("Da capo al coda"),
    FINE("Fine"),
    END_OF_FIRST_PART("Fine della parte prima");

    private final String words;

    Navigation(String words) {
      this.words = words;
    }

    /** What is printed, apart from any symbol. */
    public String words() {
      return words;
    }

    /** Whether it marks a place to go to, and so belongs to the music after it. */
    public boolean isTarget() {
      return this == SEGNO || this == SEGNO_BELOW || this == CODA;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A forced break. */
  enum Break implements OfScore {
    LINE,
    PAGE;

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * The movement's rehearsal letter with this number, counted from 1, or else a text of its own.
   */
  record RehearsalMark(int number, String text) implements OfScore {
    /** Stands only in a part on its own; a book has them all numbered. */
    public static final RehearsalMark NEXT = new RehearsalMark(0);

    public RehearsalMark(int number) {
      this(number, "");
    }

    public boolean isLetter() {
      return text.isEmpty();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Whether only written beams are drawn from here on. */
  record Beaming(boolean manual) implements OfVoice {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** From here the voice is drawn as voice 1 to 4 of several, or with 0 as the only one. */
  record Stems(int voice) implements OfVoice {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Where the stems point from here on, whichever voice it is. */
  enum StemDirection implements OfVoice {
    UP,
    DOWN,
    NEUTRAL;

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** From here the voice stands on this staff of its part: 0 is the upper. */
  record StaffChange(int staff) implements OfVoice {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The clef for cue notes; none returns to the staff's own. */
  record CueClef(@Nullable Clef clef) implements OfVoice {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** How large the notes are from here on. They are played all the same. */
  enum NoteSize implements OfVoice {
    TEENY,
    TINY,
    SMALL,
    NORMAL,
    LARGE,
    HUGE;

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Whether the notes from here on are played but not printed. */
  record HiddenNotes(boolean hidden) implements OfVoice {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A name above the staff; an empty one means the part's title. */
  record PartName(String text, Mark.Alignment alignment) implements Sign {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A break in the sound after the note before it. */
  enum Breath implements Sign {
    COMMA,
    CAESURA;

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * LilyPond code that only changes the look.
   *
   * @param lasting it stays in force, so an excerpt of later bars has to repeat it
   */
  record Command(UserCode code, boolean lasting) implements Sign {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
