package lydown.engraving;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** All that is fixed when a LilyPond process starts; it can do any job with the same back end. */
record Backend(Path program, DrawingFormat format, boolean cairo) {
  List<String> flags() {
    String name = cairo ? "cairo" : format == DrawingFormat.SVG ? "svg" : "ps";
    return List.of("-dbackend=" + name, "--formats=" + format.extension());
  }

  /**
   * Cairo is quicker, so it draws pages for the screen, and its SVG needs no fonts. The rest is
   * left to Ghostscript: Cairo swaps red and blue in a PNG, makes PDFs of twice the size, on 2.24
   * without bookmarks, and leaves out PostScript that a score embeds.
   */
  static boolean suitsCairo(EngravingJob job) {
    String text = job.source().text();
    return switch (job.format()) {
      case SVG -> true;
      case PNG -> false;
      case PDF -> job.links() && !text.contains("\\postscript") && !text.contains("\\epsfile");
    };
  }

  /**
   * LilyPond has no way to ask, and one without Cairo ends when told to use it, so this looks for
   * that last message in the program. A wrapper script counts as having no Cairo.
   */
  static boolean hasCairo(Path program) {
    try {
      String code = Files.readString(program, ISO_8859_1);
      return code.contains("ly:cairo-output-stencils") && !code.contains("without CAIRO_BACKEND");
    } catch (IOException unreadable) {
      return false;
    }
  }
}
