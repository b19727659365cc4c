package lydown.work.book;

import java.util.List;
import lydown.work.settings.Scope;

/**
 * Which book to make of a work.
 *
 * @param parts for {@link Kind#PART} the one part; for {@link Kind#PROOF} those to show, or none
 *     for all
 * @param movements by name; none means all that the work was opened with
 * @param edition empty for none
 */
public record Selection(Kind kind, List<String> parts, List<String> movements, String edition) {
  /** The kinds of book. */
  public enum Kind {
    SCORE,
    /** The voices and the continuo. */
    VOCAL_SCORE,
    PART,
    /**
     * A score of the parts as they are written, whatever their {@code render_modes}, with what is
     * meant for parts only rather than for scores only. A named part may be a borrowed one.
     */
    PROOF,
    /** The same, with what is meant for scores only. */
    PROOF_OF_SCORE
  }

  public static Selection score() {
    return new Selection(Kind.SCORE, List.of(), List.of(), "");
  }

  public static Selection vocalScore() {
    return new Selection(Kind.VOCAL_SCORE, List.of(), List.of(), "");
  }

  public static Selection part(String name) {
    return new Selection(Kind.PART, List.of(name), List.of(), "");
  }

  public static Selection proof(List<String> parts) {
    return new Selection(Kind.PROOF, List.copyOf(parts), List.of(), "");
  }

  /** This proof with what is meant for scores rather than for parts. */
  public Selection ofScore() {
    return new Selection(Kind.PROOF_OF_SCORE, parts, movements, edition);
  }

  public Selection inMovements(List<String> names) {
    return new Selection(kind, parts, List.copyOf(names), edition);
  }

  public Selection inEdition(String name) {
    return new Selection(kind, parts, movements, name);
  }

  /** Whose settings and modes hold. */
  public Scope.Output output() {
    return kind == Kind.PART || kind == Kind.PROOF ? Scope.Output.PART : Scope.Output.SCORE;
  }
}
