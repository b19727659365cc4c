package lydown.syntax;

import java.util.ArrayList;
import java.util.List;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Collects what the lines of one file turn out to hold. */
final class Reading {
  private static final int MOST_ERRORS = 100;

  private final List<Token> tokens = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  void highlight(Token.Kind kind, Span span) {
    if (span.start() < span.end()) {
      tokens.add(new Token(kind, span.start(), span.end()));
    }
  }

  void error(Span span, String message) {
    if (diagnostics.size() < MOST_ERRORS) {
      diagnostics.add(Diagnostic.error(span, message));
    }
  }

  SyntaxTree tree(SourceFile file, List<Item> items) {
    return new SyntaxTree(file, List.copyOf(items), List.copyOf(tokens), List.copyOf(diagnostics));
  }
}
