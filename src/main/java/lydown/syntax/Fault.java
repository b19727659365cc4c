package lydown.syntax;

import lydown.text.Span;

/** Something that cannot be read. The rest of its line is given up. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span span;

  Fault(Span span, String message) {
    super(message, null, false, false);
    this.span = span;
  }

  void reportTo(Reading reading) {
    reading.error(span, String.valueOf(getMessage()));
  }
}
