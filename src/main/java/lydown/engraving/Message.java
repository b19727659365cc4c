package lydown.engraving;

import lydown.lilypond.LilyPondSource;
import lydown.text.Diagnostic;
import lydown.text.Diagnostic.Severity;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something that LilyPond said.
 *
 * @param place in the engraved text, if the message is about that
 * @param elsewhere in another file, or {@link Span#NOWHERE}
 */
public record Message(Severity severity, String text, @Nullable Link place, Span elsewhere) {
  static final Message POSTSCRIPT_LEFT_OUT =
      warning("an SVG cannot hold what this music draws with PostScript; a PDF or PNG can");

  static Message error(String text) {
    return new Message(Severity.ERROR, text, null, Span.NOWHERE);
  }

  static Message warning(String text) {
    return new Message(Severity.WARNING, text, null, Span.NOWHERE);
  }

  boolean isError() {
    return severity == Severity.ERROR;
  }

  Diagnostic in(LilyPondSource source) {
    Span span = place == null ? elsewhere : place.in(source).orElse(elsewhere);
    return new Diagnostic(severity, span, text);
  }
}
