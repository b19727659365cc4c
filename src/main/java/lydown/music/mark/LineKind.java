package lydown.music.mark;

import java.util.Optional;

/** What spans time from one note to another. A voice has one of each kind open at most. */
public enum LineKind {
  SLUR("slur"),
  PHRASING_SLUR("phrasing slur"),
  BEAM("beam"),
  /** A crescendo or diminuendo, as a hairpin or in words. A dynamic ends it too. */
  SWELL("hairpin"),
  TRILL("trill line"),
  /** Words, and dashes for as long as they hold. */
  TEXT("line"),
  BRACKET("bracket"),
  SUSTAIN("pedal"),
  SOSTENUTO("sostenuto pedal"),
  UNA_CORDA("soft pedal");

  private final String word;

  LineKind(String word) {
    this.word = word;
  }

  /** What a message calls it. */
  public String word() {
    return word;
  }

  /** Whether its ends are drawn on two notes. The others can start and end at any moment. */
  public boolean joinsNotes() {
    return this == SLUR || this == PHRASING_SLUR || this == BEAM;
  }

  /** A pedal is the whole instrument's, so another voice may release it, or none. */
  public boolean isPedal() {
    return this == SUSTAIN || this == SOSTENUTO || this == UNA_CORDA;
  }

  public boolean isStartedBy(Mark mark) {
    return mark instanceof LineStart start && start.kind() == this;
  }

  /** Whether a line of this kind that is open stops here. */
  public boolean isEndedBy(Mark mark) {
    return (mark instanceof LineEnd end && end.kind() == this)
        || isStartedBy(mark)
        || (this == SWELL && mark instanceof Dynamic);
  }

  /** The kind of line that the mark starts or ends, if it does. */
  public static Optional<LineKind> of(Mark mark) {
    return Optional.ofNullable(
        mark.undelayed() instanceof LineStart start
            ? start.kind()
            : mark.undelayed() instanceof LineEnd end ? end.kind() : null);
  }
}
