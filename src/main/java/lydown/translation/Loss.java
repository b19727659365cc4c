package lydown.translation;

import lydown.text.Diagnostic;
import lydown.text.Span;

/**
 * Something that an import could not keep, or kept only in part.
 *
 * @param places the parts and bars, for a format that is not read as lines of text; or empty
 * @param span its place in the source, for a format that is
 */
public record Loss(String kind, String places, Span span) {
  public static Loss at(Span span, String kind) {
    return new Loss(kind, "", span);
  }

  public static Loss in(String places, String kind) {
    return new Loss(kind, places, Span.NOWHERE);
  }

  public Diagnostic asWarning() {
    return Diagnostic.warning(span, places.isEmpty() ? kind : kind + ": " + places);
  }

  /** Its parts and bars, or its file and line. */
  public String where() {
    return span.isNowhere() ? places : span.path().getFileName() + ", line " + span.line();
  }
}
