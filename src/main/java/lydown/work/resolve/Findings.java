package lydown.work.resolve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lydown.text.Diagnostic;
import lydown.text.Span;

/** The errors and warnings about one part: each once, and not so many that they drown the first. */
final class Findings {
  private static final int MOST = 100;

  private final Set<Diagnostic> found = new LinkedHashSet<>();

  void add(Diagnostic diagnostic) {
    if (found.size() < MOST || (diagnostic.isError() && !Diagnostic.anyError(found))) {
      found.add(diagnostic);
    }
  }

  void error(Span span, String message) {
    add(Diagnostic.error(span, message));
  }

  void warning(Span span, String message) {
    add(Diagnostic.warning(span, message));
  }

  List<Diagnostic> all() {
    return List.copyOf(found);
  }
}
