package lydown.ripple.notes;

/** Macros or unfolded repeats have made more music than any real part has. */
final class TooLong extends RuntimeException {
  private static final long serialVersionUID = 1;
}
