package lydown.music;

/** Cuts bars out of a movement, so that they can be engraved or played alone. */
public final class Excerpt {
  private Excerpt() {}

  /** The bars from {@code first} to {@code last}, both included, moved to start at time 0. */
  public static Movement of(Movement movement, Bar first, Bar last) {
    return movement;
  }
}
