package lydown.music.mark;

/** Something attached to a note or rest. */
public sealed interface Mark {
  /** Which side of the staff. */
  enum Placement {
    AUTO,
    ABOVE,
    BELOW
  }

  /** Which point of a text stands at its note. */
  enum Alignment {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** Ties, and the ends of slurs and beams. */
  enum Link implements Mark {
    TIE,
    SLUR_END,
    SLUR_START,
    BEAM_END,
    BEAM_START
  }

  /** By LilyPond's name: {@code staccato}, {@code fermata}, {@code trill}, {@code stopped}. */
  record Articulation(String name, Placement placement) implements Mark {}

  /**
   * By the name of its command.
   *
   * @param name {@code p}, {@code sfz}, or one of ours such as {@code editF} or {@code doux}
   * @param level the usual dynamic that it sounds as: {@code f} for {@code editF}
   */
  record Dynamic(String name, String level, Placement placement) implements Mark {}

  /** Words above or below the note. */
  record Text(StyledText text, Placement placement, Alignment alignment) implements Mark {}

  /** LilyPond markup that the user wrote, braces included. */
  record Markup(String code, Placement placement, Alignment alignment) implements Mark {}
}
