package lydown.music.mark;

import java.util.List;
import lydown.engraving.Link;

/** Says that something on a note is the editor's and not the source's. It sounds as any other. */
public enum Editorial implements Mark {
  NOTE("note"),
  ACCIDENTAL("pitch"),
  TIE("tie"),
  SLUR("start of a slur"),
  DYNAMIC("dynamic or start of a hairpin"),
  SIGN("articulation, ornament or fermata");

  private final String subject;

  Editorial(String subject) {
    this.subject = subject;
  }

  /** What a message calls the thing that it speaks of. */
  public String subject() {
    return subject;
  }

  /** Those among a note's marks that speak of this one. */
  public static List<Mark> about(Mark mark, List<Mark> marks) {
    return marks.stream()
        .filter(
            it ->
                it.undelayed() instanceof Editorial editorial
                    && it.delay().equals(mark.delay())
                    && editorial.concerns(mark.undelayed()))
        .toList();
  }

  public boolean concerns(Mark mark) {
    return switch (this) {
      case NOTE, ACCIDENTAL -> false;
      case TIE -> mark == Link.TIE;
      case SLUR -> LineKind.SLUR.isStartedBy(mark) || LineKind.PHRASING_SLUR.isStartedBy(mark);
      case DYNAMIC -> mark instanceof Dynamic || LineKind.SWELL.isStartedBy(mark);
      case SIGN ->
          mark instanceof Articulation || mark instanceof Ornament || mark instanceof Fermata;
    };
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
