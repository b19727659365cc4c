package lydown.editing.layout;

import java.util.List;
import lydown.text.SourceFile;
import lydown.text.TextEdit;

/** Edits that hold for exactly this state of a file, which is empty if it does not exist yet. */
public record FileEdit(SourceFile file, List<TextEdit> edits) {}
