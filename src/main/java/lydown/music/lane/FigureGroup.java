package lydown.music.lane;

import java.util.List;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** Bass figures that stand above one another, the top one first. An empty group holds a place. */
public record FigureGroup(Fraction start, Fraction length, List<Figure> figures, Span span)
    implements Lane.Entry {
  /**
   * One figure.
   *
   * @param number 0 for none: an altered third, or with no accidental either a bare extender line
   * @param held it goes on from the group before, so a line is drawn in its place
   */
  public record Figure(int number, Accidental accidental, Stroke stroke, boolean held) {
    public Figure withHeld(boolean goesOn) {
      return new Figure(number, accidental, stroke, goesOn);
    }
  }

  /** The accidental of a figure. */
  public enum Accidental {
    NONE,
    SHARP,
    FLAT,
    NATURAL
  }

  /** The stroke through a figure. */
  public enum Stroke {
    NONE,
    BACKWARD,
    FORWARD
  }

  public Fraction end() {
    return start.plus(length);
  }

  @Override
  public List<?> look() {
    return figures;
  }
}
