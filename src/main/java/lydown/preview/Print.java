package lydown.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import lydown.engraving.Engraving;
import lydown.lilypond.LilyPondSource;
import lydown.text.Diagnostic;

/**
 * An engraving made ready to show.
 *
 * @param pdf empty after an error, or if there was no music
 */
public record Print(Engraving engraving, Optional<Pdf> pdf) {
  /** Reads the PDF, which takes a while. */
  public static Print of(Engraving engraving) {
    try {
      return new Print(
          engraving,
          engraving.files().isEmpty()
              ? Optional.empty()
              : Optional.of(Pdf.read(engraving.files().get(0), engraving.source())));
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  /** The same pages for a source that has moved but says the same. */
  public Print withSource(LilyPondSource moved) {
    return new Print(engraving.withSource(moved), pdf);
  }

  public List<EngravedPage> pages() {
    return pdf.map(document -> document.pages(engraving.source())).orElse(List.of());
  }

  public List<Diagnostic> diagnostics() {
    return engraving.diagnostics();
  }
}
