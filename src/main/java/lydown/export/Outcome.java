package lydown.export;

import java.nio.file.Path;
import java.util.List;
import lydown.text.Diagnostic;

/** What came of a job: its files, or errors, and perhaps warnings with either. */
public record Outcome(ExportJob job, List<Path> files, List<Diagnostic> diagnostics) {
  public boolean failed() {
    return Diagnostic.anyError(diagnostics);
  }
}
