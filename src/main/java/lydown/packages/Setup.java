package lydown.packages;

import java.util.List;
import java.util.Optional;
import lydown.lilypond.WriterOptions;
import lydown.packages.lilypond.LilyPond;
import lydown.text.Diagnostic;

/**
 * How to engrave a work with what is installed.
 *
 * @param lilyPond the program to run, if there is any
 * @param options for the writer; their prelude loads the packages, with no flags or environment
 * @param unmet what could not be provided
 */
public record Setup(Optional<LilyPond> lilyPond, WriterOptions options, List<Unmet> unmet) {
  /** A warning, and the reference to install to mend it, if installing can. */
  public record Unmet(Diagnostic warning, Optional<String> reference) {}

  public List<Diagnostic> warnings() {
    return unmet.stream().map(Unmet::warning).toList();
  }
}
