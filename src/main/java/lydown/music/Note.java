package lydown.music;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
  /**
   * One pitch of the note.
   *
   * @param tied it is tied to the next note though not all of its chord is
   * @param heldOver it opens a later ending, and a tie from before the first ending reaches it
   */
  public record Head(
      Pitch pitch, Accidental accidental, Shape shape, boolean tied, boolean heldOver) {
    public Head(Pitch pitch, Accidental accidental) {
      this(pitch, accidental, Shape.USUAL, false, false);
    }

    public Head withPitch(Pitch other) {
      return new Head(other, accidental, shape, tied, heldOver);
    }

    public Head withAccidental(Accidental other) {
      return new Head(pitch, other, shape, tied, heldOver);
    }

    public Head withShape(Shape other) {
      return new Head(pitch, accidental, other, tied, heldOver);
    }

    public Head withTies(boolean onward, boolean over) {
      return new Head(pitch, accidental, shape, onward, over);
    }
  }

  /** How a head is drawn. */
  public enum Shape {
    USUAL,
    HARMONIC,
    CROSS,
    CIRCLED_CROSS,
    DIAMOND,
    TRIANGLE,
    SLASH;

    /** As in {@code \head:cross}. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    public static Optional<Shape> named(String word) {
      return Stream.of(values()).filter(shape -> shape.word().equals(word)).findFirst();
    }
  }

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

  /** Whether a tie leads from any of its heads to the voice's next note. */
  public boolean isTied() {
    return marks.contains(Mark.Link.TIE)
        || (heads.size() > 1 && heads.stream().anyMatch(Head::tied));
  }

  /** Those from which a tie leads on. */
  public List<Pitch> tiedPitches() {
    return marks.contains(Mark.Link.TIE)
        ? pitches()
        : heads.stream().filter(Head::tied).map(Head::pitch).toList();
  }

  /** Whether a tie from before the first ending reaches it. */
  public boolean isHeldOver() {
    return heads.stream().anyMatch(Head::heldOver);
  }

  public Optional<Mark.Tremolo> tremolo() {
    return marks.stream()
        .filter(Mark.Tremolo.class::isInstance)
        .map(Mark.Tremolo.class::cast)
        .findFirst();
  }

  /** Whether the two make one tremolo: it asks for that, and they are alike and follow at once. */
  public boolean alternatesWith(Event next) {
    return next instanceof Note other
        && other.rhythm.equals(rhythm)
        && other.start.equals(end())
        && !isGrace()
        && tremolo().filter(Mark.Tremolo::withNext).isPresent();
  }

  @Override
  public Optional<Rhythm> writtenRhythm() {
    return Optional.of(rhythm);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }

  public Note withHeads(UnaryOperator<Head> change) {
    return new Note(start, rhythm, heads.stream().map(change).toList(), marks, span);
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
    return interval.equals(Interval.UNISON)
        ? this
        : withHeads(head -> head.withPitch(head.pitch.transposed(interval)));
  }
}
