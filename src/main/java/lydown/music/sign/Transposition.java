package lydown.music.sign;

import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;

/**
 * How a transposing instrument's notes sound, from here on. Both intervals lead from the page to
 * the sound, so they are a tone down for a clarinet in B flat.
 *
 * @param ofInstrument from what its player reads
 * @param ofStaff from what stands on this staff. It differs at concert pitch, and in its spelling
 *     where a key is respelled
 */
public record Transposition(Interval ofInstrument, Interval ofStaff) implements Sign.OfStaff {
  private static final int MOST_ACCIDENTALS = 7;
  private static final Pitch MIDDLE_C = new Pitch(4, 0, 0);

  /** For a staff that shows what the player reads. */
  public static Transposition of(Interval interval) {
    return new Transposition(interval, interval);
  }

  public Pitch sounding(Pitch printed) {
    return printed.transposed(ofStaff);
  }

  /** What the player reads for a note on this staff. */
  public Pitch written(Pitch printed) {
    return isAtConcertPitch() ? sounding(printed).transposed(ofInstrument.reversed()) : printed;
  }

  public Key printed(Key sounding) {
    return new Key(sounding.fifths() - ofStaff.fifths(), sounding.mode());
  }

  /** Whether the staff shows other notes than the player reads. */
  public boolean isAtConcertPitch() {
    return ofStaff.semitones() != ofInstrument.semitones();
  }

  /** The same, but spelled so that this key is printed with no more than seven accidentals. */
  public Transposition respelledFor(Key sounding) {
    int fifths = printed(sounding).fifths();
    if (Math.abs(fifths) <= MOST_ACCIDENTALS) {
      return this;
    }
    Interval respelled = ofStaff.plus(new Interval(-Integer.signum(fifths), 0));
    return new Transposition(ofInstrument, respelled).respelledFor(sounding);
  }

  /** What sounds when the player reads middle C. */
  public Pitch instrumentKey() {
    return MIDDLE_C.transposed(ofInstrument);
  }

  /** "in B♭". */
  public String words() {
    return "in " + instrumentKey().toString().replaceAll("-?\\d+", "");
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
