package lydown.packages.load;

import java.util.List;
import java.util.Optional;
import lydown.lilypond.WriterOptions;
import lydown.packages.lilypond.LilyPond;
import lydown.text.Diagnostic;
import lydown.text.Span;

/**
 * How to engrave a work with what is installed.
 *
 * @param lilyPond the program to run, if there is any
 * @param options for the writer; their prelude loads the packages, with no flags or environment
 * @param unmet what could not be provided
 */
public record Setup(Optional<LilyPond> lilyPond, WriterOptions options, List<Unmet> unmet) {
  /** A warning, and the reference to install to mend it, if installing can. */
  public record Unmet(Diagnostic warning, Optional<String> reference) {
    public static Unmet notInstalled(String what, String reference, Span span) {
      String typed = reference.matches("[\\w@./:+-]+") ? reference : '"' + reference + '"';
      return new Unmet(
          Diagnostic.warning(
              span, what + " is not installed; install it with: lydown install " + typed),
          Optional.of(reference));
    }

    public static Unmet beyondInstalling(String message, Span span) {
      return new Unmet(Diagnostic.warning(span, message), Optional.empty());
    }
  }

  public List<Diagnostic> warnings() {
    return unmet.stream().map(Unmet::warning).toList();
  }
}
