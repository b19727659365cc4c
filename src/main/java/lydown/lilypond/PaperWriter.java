package lydown.lilypond;

import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.page.Justification;
import lydown.music.page.PageLayout;

/** Writes the {@code \paper} and {@code \header} blocks. */
final class PaperWriter {
  private static final double BARE_MARGIN = 4;

  private PaperWriter() {}

  static double points(double millimetres) {
    return millimetres * 72.27 / 25.4;
  }

  static void write(Book book, WriterOptions options, Output out) {
    PageLayout layout = book.layout();
    out.open("\\paper {");
    out.line(
        "#(set-paper-size \"" + layout.paper() + (layout.landscape() ? "landscape" : "") + "\")");
    // The titles are written as text of their own, so that they can stand among text pages.
    out.line("bookTitleMarkup = ##f");
    out.line("scoreTitleMarkup = ##f");
    if (options.bare()) {
      bare(out);
    } else {
      margins(layout, out);
      out.line("ragged-bottom = " + (layout.vertical() == Justification.RAGGED ? "##t" : "##f"));
      out.line(
          "ragged-last-bottom = " + (layout.vertical() == Justification.JUSTIFY ? "##f" : "##t"));
      if (layout.contents()) {
        out.line("tocTitleMarkup = \\markup " + TitleWriter.CONTENTS_TITLE);
        out.line(
            "tocItemMarkup = \\markup "
                + TitleWriter.contentsLine(
                    "\\fromproperty #'toc:text", "\\fromproperty #'toc:page"));
      }
      if (!options.stretch().isStart()) {
        out.line("first-page-number = " + options.stretch().continuesAt());
        out.line("print-first-page-number = ##t");
      }
    }
    out.close("}");
    out.blankLine();
    header(book, options, out);
  }

  private static void bare(Output out) {
    out.line("page-breaking = #ly:one-page-breaking");
    // Room for ledger lines and a slur, so that the staff stays still while notes are typed.
    out.line(spacing("top-system", 7));
    Stream.of("top", "bottom").forEach(side -> out.line(side + "-margin = 1\\mm"));
    out.line("right-margin = " + Markup.millimetres(BARE_MARGIN));
    out.line("left-margin = " + Markup.millimetres(2 * BARE_MARGIN));
    Stream.of("oddHeader", "evenHeader", "oddFooter", "evenFooter")
        .forEach(part -> out.line(part + "Markup = ##f"));
  }

  private static void margins(PageLayout layout, Output out) {
    PageLayout.Margins margins = layout.margins();
    if (margins.twoSided()) {
      out.line("two-sided = ##t");
    }
    out.line(
        (margins.twoSided() ? "inner" : "left")
            + "-margin = "
            + Markup.millimetres(margins.left()));
    out.line(
        (margins.twoSided() ? "outer" : "right")
            + "-margin = "
            + Markup.millimetres(margins.right()));
    out.line("top-margin = " + Markup.millimetres(margins.top()));
    out.line("bottom-margin = " + Markup.millimetres(margins.bottom()));
    // These count staff spaces, and reach to the middle of a staff.
    double space = layout.staffHeight() / 4;
    double above = Math.max(0, margins.musicTop() - margins.top()) / space;
    double below = Math.max(0, margins.musicBottom() - margins.bottom()) / space;
    out.line(spacing("top-system", above + 2));
    out.line(spacing("top-markup", above));
    out.line(spacing("last-bottom", below + 2));
  }

  private static String spacing(String name, double distance) {
    String spaces = Markup.number(distance);
    return name
        + "-spacing = #'((basic-distance . "
        + spaces
        + ") (minimum-distance . "
        + spaces
        + ") (padding . 1) (stretchability . 0))";
  }

  private static void header(Book book, WriterOptions options, Output out) {
    Credits credits = book.credits();
    out.open("\\header {");
    field("title", credits.title(), out);
    field("subtitle", credits.subtitle(), out);
    field("composer", credits.composer(), out);
    field("author", credits.composer(), out);
    field("instrument", book.isScore() ? "" : book.heading(), out);
    if (!credits.copyright().isEmpty() && options.stretch().isStart()) {
      out.line("copyright = \\markup " + Markup.lines(credits.copyright(), "\\center-column", ""));
    }
    if (!options.stretch().reachesEnd()) {
      out.line("tagline = ##f");
    }
    out.close("}");
    out.blankLine();
  }

  private static void field(String name, String text, Output out) {
    if (!text.isEmpty()) {
      out.line(name + " = " + Markup.string(text));
    }
  }
}
