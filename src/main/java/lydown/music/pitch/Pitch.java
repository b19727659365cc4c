package lydown.music.pitch;

import java.util.List;

/**
 * A spelled pitch.
 *
 * @param octave 4 from middle C up to the B above it
 * @param step 0 for C up to 6 for B
 * @param alteration semitones: 1 is a sharp, -1 a flat
 */
public record Pitch(int octave, int step, int alteration) {
  private static final String LETTERS = "cdefgab";
  private static final List<Integer> SEMITONES = List.of(0, 2, 4, 5, 7, 9, 11);

  /** The step of a letter from {@code a} to {@code g}, in either case. */
  public static int stepOf(char letter) {
    return LETTERS.indexOf(Character.toLowerCase(letter));
  }

  /** The pitch that many staff steps above C0. */
  public static Pitch atPosition(int staffPosition, int alteration) {
    return new Pitch(Math.floorDiv(staffPosition, 7), Math.floorMod(staffPosition, 7), alteration);
  }

  public char letter() {
    return LETTERS.charAt(step);
  }

  /** Staff steps above C0. */
  public int staffPosition() {
    return 7 * octave + step;
  }

  /** The MIDI key: 60 is middle C. */
  public int midi() {
    return 12 * (octave + 1) + SEMITONES.get(step) + alteration;
  }

  /** The natural note of that step within a fourth of this one: the relative octave rule. */
  public Pitch nearest(int otherStep) {
    return atPosition(staffPosition() + Math.floorMod(otherStep - step + 3, 7) - 3, 0);
  }

  /** Respells what would need more than a double accidental. */
  public Pitch transposed(Interval interval) {
    int sound = midi() + interval.semitones();
    int position = staffPosition() + interval.steps();
    while (Math.abs(sound - atPosition(position, 0).midi()) > 2) {
      position += Integer.signum(sound - atPosition(position, 0).midi());
    }
    return atPosition(position, sound - atPosition(position, 0).midi());
  }

  /** For people: "F♯4". */
  @Override
  public String toString() {
    return Character.toUpperCase(letter())
        + (alteration < 0 ? "♭" : "♯").repeat(Math.abs(alteration))
        + octave;
  }
}
