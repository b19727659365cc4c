package lydown.importing.source;

import lydown.music.time.Fraction;

/**
 * Something at a moment of a bar.
 *
 * @param at from the bar's start
 * @param shift how far the other program draws it from there
 * @param staff counted from 0, or {@link #ALL_STAVES}
 * @param voice the file's name for it; mostly empty
 */
public record Placed<T>(Fraction at, Fraction shift, int staff, String voice, T what) {
  public static final int ALL_STAVES = -1;

  static <T> Placed<T> of(Fraction at, int staff, T what) {
    return new Placed<>(at, Fraction.ZERO, staff, "", what);
  }

  public <U> Placed<U> with(U other) {
    return new Placed<>(at, shift, staff, voice, other);
  }
}
