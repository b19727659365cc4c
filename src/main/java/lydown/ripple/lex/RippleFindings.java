package lydown.ripple.lex;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.translation.Loss;

/** Collects the warnings and errors of a translation, each once. */
public final class RippleFindings {
  private static final int LONGEST_QUOTE = 40;

  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Set<Loss> losses = new LinkedHashSet<>();

  /** Warns of something that lydown cannot say, and gives the comment that keeps it. */
  public String untranslated(Span span, String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    String quote = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line;
    warn(span, "'" + quote + "' could not be translated, and is kept as a comment");
    return "not translated: " + text.strip();
  }

  public void warn(Span span, String message) {
    losses.add(Loss.at(span, message));
  }

  public void error(Span span, String message) {
    errors.add(Diagnostic.error(span, message));
  }

  public List<Diagnostic> errors() {
    return List.copyOf(errors);
  }

  public List<Loss> losses() {
    return List.copyOf(losses);
  }
}
