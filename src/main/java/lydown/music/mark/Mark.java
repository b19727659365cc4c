package lydown.music.mark;

import lydown.music.code.UserCode;
import lydown.music.time.Fraction;

/** Something attached to a note or rest. */
public sealed interface Mark
    permits Mark.Link,
        LineStart,
        LineEnd,
        Articulation,
        Ornament,
        Dynamic,
        Mark.Fermata,
        Mark.Arpeggio,
        Mark.Tremolo,
        Mark.Fingering,
        Mark.Text,
        Mark.Markup,
        Mark.Foreign,
        Editorial,
        Remark,
        Mark.Delayed {
  /** A new kind of mark does not compile until each writer says what it does with it. */
  interface Visitor {
    void visit(Link link);

    void visit(LineStart start);

    void visit(LineEnd end);

    void visit(Articulation articulation);

    void visit(Ornament ornament);

    void visit(Dynamic dynamic);

    void visit(Fermata fermata);

    void visit(Arpeggio arpeggio);

    void visit(Tremolo tremolo);

    void visit(Fingering fingering);

    void visit(Text text);

    void visit(Markup markup);

    void visit(Foreign foreign);

    void visit(Editorial editorial);

    void visit(Remark remark);

    void visit(Delayed delayed);
  }

  void accept(Visitor visitor);

  /** How long after the start of its note it stands. */
  default Fraction delay() {
    return Fraction.ZERO;
  }

  /** The mark itself, whenever it stands. */
  default Mark undelayed() {
    return this;
  }

  /** This mark so long after the start of its note. */
  default Mark after(Fraction time) {
    return time.isZero() ? undelayed() : new Delayed(time, undelayed());
  }

  /** Which side of the staff. */
  enum Placement {
    AUTO,
    ABOVE,
    BELOW,
    /** Midway between a keyboard's staves; only for dynamics and swells. */
    BETWEEN
  }

  /** Which point of a text stands at its note. */
  enum Alignment {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** How a note is joined to its neighbours. */
  enum Link implements Mark {
    /** From all its heads to the next note. */
    TIE,
    /** Half a tie that leads nowhere: let it ring. */
    TIE_LEAVING,
    /** Half a tie that comes from nowhere. */
    TIE_ARRIVING,
    GLISSANDO,
    NO_BEAM;

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A pause. */
  record Fermata(Length length, Placement placement) implements Mark {
    /** Each has its own shape. */
    public enum Length {
      VERY_SHORT,
      SHORT,
      USUAL,
      LONG,
      VERY_LONG
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The chord is spread: upward, unless an arrow points down. */
  enum Arpeggio implements Mark {
    PLAIN,
    ARROW_UP,
    ARROW_DOWN;

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * The note is repeated quickly.
   *
   * @param log the value of the repetitions, as in {@code NoteValue}: 4 for 16ths
   * @param withNext it alternates with the next note; each of the two has half of the time
   */
  record Tremolo(int log, boolean withNext) implements Mark {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** 0 is an open string. */
  record Fingering(int finger) implements Mark {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Words above or below the note. */
  record Text(StyledText text, Placement placement, Alignment alignment) implements Mark {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** LilyPond markup that the user wrote, braces included. */
  record Markup(UserCode code, Placement placement, Alignment alignment) implements Mark {
    /** What is left without its commands, Scheme values, braces and quotes. */
    public String words() {
      return code.text()
          .replaceAll("\\\\[\\w-]+|#'?\\([^)]*\\)|#[^\\s\"]*|[{}\"]", " ")
          .replaceAll("\\s+", " ")
          .strip();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A command that LilyPond attaches to the note, and that we do not know. */
  record Foreign(UserCode code, Placement placement) implements Mark {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A mark in the course of its note, or at the note's very end. */
  record Delayed(Fraction delay, Mark undelayed) implements Mark {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
