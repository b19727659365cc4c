package lydown.syntax;

import java.util.List;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;

/** A parsed file. Items and tokens are in the order of the text; a faulty line is cut short. */
public record SyntaxTree(
    SourceFile file, List<Item> items, List<Token> tokens, List<Diagnostic> diagnostics) {}
