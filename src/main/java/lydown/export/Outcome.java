package lydown.export;

import java.nio.file.Path;
import java.util.List;
import lydown.text.Diagnostic;

/** What came of a job: its files, or errors, and perhaps warnings with either. */
public record Outcome(ExportJob job, List<Path> files, List<Diagnostic> diagnostics) {
  public boolean failed() {
    return Diagnostic.anyError(diagnostics);
  }

  /** The warnings that list where a part's player has no time to turn. */
  public List<Diagnostic> badTurns() {
    return diagnostics.stream()
        .filter(each -> each.message().startsWith("no time to turn"))
        .toList();
  }
}
